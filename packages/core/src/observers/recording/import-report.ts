import { SEQUENCE_LIMIT } from './sequence.ts'

const REASONS = {
  app: "of the app's own pages, scripts and styles",
  unanswered: 'with no whole response',
  notHttp: 'not plain HTTP',
  unsaved: 'with no saved body (save the HAR with content, and with the cache off)',
  truncated: 'with a body that the browser cut short',
  missingFile: 'with a body file that is missing',
  outsideFile: "with a body file outside the HAR's folder",
  largeFile: 'with a body file over 10 MB',
  malformed: 'malformed',
  expired: 'older than record.expires',
  repeated: 'repeating a request (set record.sequence to replay them in order)',
  pastLimit: `past the ${SEQUENCE_LIMIT} answers of a sequence`,
}

export type SkipReason = keyof typeof REASONS

export interface Skipped {
  /** From 0. */
  index: number
  reason: SkipReason
}

/** These are not how a browser saves a HAR, so the user gets a warning that says where to look. */
const FAULTS = new Set<SkipReason>(['missingFile', 'outsideFile', 'largeFile', 'malformed'])

/** Says how many of a file's entries replay, and why the others do not. */
export function describeImport(
  file: string,
  replayed: number,
  skipped: Skipped[],
  others: Partial<Record<SkipReason, number>>,
): { isFault: boolean; message: string } {
  let total = replayed
  const parts = (Object.keys(REASONS) as SkipReason[]).flatMap((reason) => {
    const entries = skipped.filter((entry) => entry.reason === reason)
    const count = entries.length + (others[reason] ?? 0)
    total += count
    if (count === 0) return []
    const place = FAULTS.has(reason)
      ? ` (Entry ${entries[0]!.index + 1}${count > 1 ? ' is the first' : ''})`
      : ''
    return `${count} ${REASONS[reason]}${place}`
  })
  const summary = `${file}: ${replayed} of ${total} entries replay.`
  return {
    isFault: (replayed === 0 && total > 0) || skipped.some(({ reason }) => FAULTS.has(reason)),
    message: parts.length > 0 ? `${summary} Skipped: ${parts.join('; ')}.` : summary,
  }
}
