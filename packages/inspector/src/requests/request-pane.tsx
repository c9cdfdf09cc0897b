import type { VNode } from 'preact'
import { asCurl } from '../copy/as-curl.ts'
import { asMock } from '../copy/as-mock.ts'
import { copy } from '../ui/clipboard.ts'
import type { RequestDetail, RequestSummary } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { linkTo } from '../ui/route.ts'
import { formatClock, formatDuration, formatUrl } from '../text/format.ts'
import { Methods, RpcStatus, Status } from '../ui/badges.tsx'
import { BodySection, HeadersSection } from './message-parts.tsx'
import { Detail } from '../ui/split.tsx'
import { NearMisses } from './near-misses.tsx'
import { gotPageInstead, isWebSocket } from '../server/request-traits.ts'
import { SourceTag } from './source-tag.tsx'

export function RequestPane({ summary }: { summary: RequestSummary }): VNode {
  const { id, time, method, url, status, duration, source, mockId, rpcStatus } = summary
  const { data: request, error } = useLive<RequestDetail>(
    `requests/${id}`,
    duration === null ? ['mocks', 'scenes', 'requests'] : ['mocks', 'scenes'],
    // Ids start again when the server does.
    String(time),
  )
  const title = (
    <>
      <Methods names={[method]} />
      {formatUrl(url)}
    </>
  )

  return (
    <Detail label="Request details" title={title}>
      <p class="facts">
        {rpcStatus ? <RpcStatus status={rpcStatus} /> : <Status code={status} />}
        <SourceTag request={summary} />
        {request?.place && (
          <code>{mockId ? <a href={linkTo('mocks', mockId)}>{request.place}</a> : request.place}</code>
        )}
        <span class="muted">
          {formatClock(time)} · {duration === null ? 'still open' : formatDuration(duration)}
        </span>
      </p>
      {rpcStatus?.message && <p class="facts">{rpcStatus.message}</p>}
      {error && <p class="facts bad">{error}</p>}
      {request && (
        <>
          <p class="facts">
            {!isWebSocket(request) && !rpcStatus && (
              <button
                onClick={() => void copy(asCurl(request, location.origin), 'a command for bash or zsh')}
              >
                Copy as curl
              </button>
            )}
            <button onClick={() => void copy(asMock(request), 'a mock file')}>Copy as mock</button>
          </p>
          {(source === 'backend' || source === 'none') && <NearMisses misses={request.nearMisses} />}
          {gotPageInstead(request) && (
            <p class="facts muted">
              The answer is an HTML page: most likely your app’s own, which a dev server sends for any path
              that it does not know.
            </p>
          )}
          <BodySection title="Request body" body={request.requestBody} />
          <BodySection title="Response body" body={request.responseBody} />
          <HeadersSection title="Request headers" headers={request.requestHeaders} />
          <HeadersSection title="Response headers" headers={request.responseHeaders} />
        </>
      )}
    </Detail>
  )
}
