import type { Recording } from './recording.ts'
import { SEQUENCE_LIMIT } from './sequence.ts'
import { joinIssued } from './users.ts'

export function byTime(a: Recording, b: Recording): number {
  return (Date.parse(a.recordedAt ?? '') || 0) - (Date.parse(b.recordedAt ?? '') || 0)
}

/** What replays of one file's entries for one request, oldest first: the latest success, or all as they happened. */
export function chooseForeign(repeats: Recording[], asSequence = false): Recording {
  const issued = joinIssued(...repeats.map((recording) => recording.issued))
  const last = repeats.at(-1)!
  if (!asSequence)
    return { ...(repeats.findLast(({ responses }) => responses[0]!.status < 400) ?? last), issued }
  const steps = [...repeats.slice(0, -1).slice(0, SEQUENCE_LIMIT - 1), last]
  return { ...last, responses: steps.flatMap(({ responses }) => responses), issued }
}
