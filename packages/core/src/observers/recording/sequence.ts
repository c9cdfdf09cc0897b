import { onceForEach } from '../../base/once-for-each.ts'
import type { Slot } from '../../engine/state.ts'
import { BODY_LIMIT, type RecordedResponse } from './recording.ts'

/** The most answers that are kept for one request. */
export const SEQUENCE_LIMIT = 100

/** How far each request has got, by its key. This is all that replay and recording remember besides the files. */
export class SequenceState {
  readonly #replayed = new Map<string, number>()
  readonly #recorded = new Map<string, number>()

  /** The index of the step to replay now. The last repeats. */
  advance(key: string, length: number): number {
    if (length === 1) return 0
    const step = Math.min(this.#replayed.get(key) ?? 0, length - 1)
    this.#replayed.set(key, step + 1)
    return step
  }

  /** Whether the request's sequence is still being made, so that a repeat has to reach the backend. */
  isRecording(key: string): boolean {
    return this.#recorded.has(key)
  }

  /** How many of the backend's answers the sequence stands for so far. */
  recorded(key: string): number {
    return this.#recorded.get(key) ?? 0
  }

  setRecorded(key: string, count: number): void {
    this.#recorded.set(key, count)
  }
}

export const SEQUENCES: Slot<SequenceState> = () => new SequenceState()

const sizeOf = onceForEach((step: RecordedResponse) => JSON.stringify(step).length)

/**
 * The steps to store when `next` follows `count` answers. Since the last step repeats, equal answers at the
 * end are stored once, until another follows. A full sequence gives up its last step, so that it ends as
 * the backend did.
 */
export function withStep(
  stored: RecordedResponse[],
  count: number,
  next: RecordedResponse,
): RecordedResponse[] {
  const last = stored.at(-1)
  if (count === 0 || !last) return [next]
  if (JSON.stringify(last) === JSON.stringify(next)) return stored
  const steps: RecordedResponse[] = []
  let size = 0
  while (steps.length < Math.min(count, SEQUENCE_LIMIT - 1)) {
    const step = stored[steps.length] ?? last
    size += sizeOf(step)
    if (size > BODY_LIMIT && steps.length > 0) break
    steps.push(step)
  }
  return [...steps, next]
}
