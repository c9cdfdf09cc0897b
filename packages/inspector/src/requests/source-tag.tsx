import type { VNode } from 'preact'
import type { RequestSummary } from '../server/types.ts'

const TONES = { mock: 'accent', recording: 'scene', backend: 'muted', none: 'warn' }

export const sourceName = ({ source }: RequestSummary): string => (source === 'none' ? 'no mock' : source)

export function SourceTag({ request }: { request: RequestSummary }): VNode {
  return <span class={`tag ${TONES[request.source]}`}>{sourceName(request)}</span>
}
