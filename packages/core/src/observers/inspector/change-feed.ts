import { startIdleTimer, type Timer } from '../../base/idle-timer.ts'
import type { Topic } from '../../model/api-types.ts'

const INTERVAL_MS = 100

/** Tells open pages what has changed. With no page open, it costs nothing. */
export class ChangeFeed {
  readonly #listeners = new Set<(topics: Topic[]) => void>()
  readonly #changed = new Set<Topic>()
  #timer: Timer | undefined

  /** Returns the undo. */
  subscribe(listener: (topics: Topic[]) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  notify(topic: Topic): void {
    if (this.#listeners.size === 0) return
    this.#changed.add(topic)
    // Any request or message may have changed a value.
    if (topic === 'requests' || topic === 'messages') this.#changed.add('state')
    if (this.#timer) return
    this.#timer = startIdleTimer(() => {
      for (const listener of this.#listeners) listener([...this.#changed])
      this.#changed.clear()
      this.#timer = undefined
    }, INTERVAL_MS)
  }
}
