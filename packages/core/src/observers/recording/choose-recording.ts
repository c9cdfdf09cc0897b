import type { Recording } from './recording.ts'
import { SEQUENCE_LIMIT } from './sequence.ts'

export interface Entry {
  path: string
  key: string
  route: string
  /** Another tool's recording is kept here. Our own is read when it is needed, so bodies cost no memory. */
  foreign?: Recording
}

type ForeignEntry = Required<Entry>

function rankOf({ foreign }: Entry): number {
  return foreign ? (foreign.responses.some(({ status }) => status < 400) ? 1 : 2) : 0
}

function timeOf({ foreign }: Entry): number {
  return Date.parse(foreign?.recordedAt ?? '') || 0
}

/** Our own first, then successes, then the latest. */
export function byPreference(a: Entry, b: Entry): number {
  return rankOf(a) - rankOf(b) || timeOf(b) - timeOf(a)
}

export function groupByKey(entries: ForeignEntry[]): ForeignEntry[][] {
  const groups = new Map<string, ForeignEntry[]>()
  for (const entry of entries) {
    if (!groups.has(entry.key)) groups.set(entry.key, [])
    groups.get(entry.key)!.push(entry)
  }
  return [...groups.values()]
}

/** What replays of one file's entries for one request: the best of them, or all as they happened. */
export function chooseForeign(repeats: ForeignEntry[], asSequence = false): ForeignEntry {
  if (!asSequence) return repeats.toReversed().sort(byPreference)[0]!
  const inOrder = repeats.toSorted((a, b) => timeOf(a) - timeOf(b))
  const last = inOrder.pop()!
  const responses = [...inOrder.slice(0, SEQUENCE_LIMIT - 1), last].flatMap(
    ({ foreign }) => foreign.responses,
  )
  return { ...last, foreign: { ...last.foreign, responses } }
}
