import { useMemo, useRef } from 'preact/hooks'
import type { RequestSummary } from '../server/types.ts'

/** A shorter list has been cleared, and has not merely lost its oldest. */
const FULL_JOURNAL = 1000
const MAX_FORGOTTEN = 10_000

export interface ListedRequest extends RequestSummary {
  /** The journal has dropped it, and only this page still lists it. */
  isForgotten?: true
}

export const forgotten = ({ isOpen: _isOpen, ...request }: RequestSummary): ListedRequest => ({
  ...request,
  isForgotten: true,
})

/** The journal's requests. While someone is reading, those that a full journal drops stay as well. */
export function useKeptRequests(requests: RequestSummary[], isReading: boolean): ListedRequest[] {
  const kept = useRef<ListedRequest[]>([])
  return (kept.current = useMemo(() => {
    if (!isReading || requests.length < FULL_JOURNAL) return requests
    const listed = new Set(requests.map(({ id }) => id))
    const dropped = kept.current.filter(({ id }) => !listed.has(id)).slice(0, MAX_FORGOTTEN)
    return [...dropped.map((each) => (each.isForgotten ? each : forgotten(each))), ...requests].sort(
      (a, b) => a.id - b.id,
    )
  }, [requests, isReading]))
}
