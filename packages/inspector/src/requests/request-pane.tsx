import { Fragment, type VNode } from 'preact'
import { mockPath } from '../server/actions.ts'
import type { MockInfo, RequestDetail } from '../server/types.ts'
import { useLive } from '../server/use-live.ts'
import { linkTo } from '../ui/route.ts'
import { formatClock, formatDuration, formatUrl } from '../text/format.ts'
import { Methods, Operation, RpcStatus, Status } from '../ui/badges.tsx'
import { BodySection, HeadersSection } from './message-parts.tsx'
import { Detail } from '../ui/split.tsx'
import { NearMisses } from './near-misses.tsx'
import { gotPageInstead, methodOf } from '../server/request-traits.ts'
import { PlaceLink } from '../shared/place-link.tsx'
import { RequestActions } from './request-actions.tsx'
import { SourceTag } from './source-tag.tsx'
import { StreamMessages } from './stream-messages.tsx'
import type { ListedRequest } from './use-kept-requests.ts'

export function RequestPane({ summary, mocks }: { summary: ListedRequest; mocks: MockInfo[] }): VNode {
  const { id, time, url, status, duration, source, mockId, rpcStatus, isOpen, isForgotten } = summary
  const { data: request, error } = useLive<RequestDetail>(
    `requests/${id}`,
    duration === null ? ['mocks', 'scenes', 'requests', 'messages'] : ['mocks', 'scenes'],
    // Ids start again when the server does.
    { version: String(time) },
  )
  const mock = mocks.find((each) => each.id === mockId)
  const title = (
    <>
      <Methods names={[methodOf(summary)]} />
      {formatUrl(url)}
      <Operation {...summary.operation} />
    </>
  )

  return (
    <Detail label="Request details" title={title}>
      <p class="facts">
        {rpcStatus ? <RpcStatus status={rpcStatus} /> : <Status code={status} />}
        <SourceTag request={summary} />
        {request?.place && (
          <PlaceLink
            place={request.place}
            owner={mock && mock.source !== 'added' ? mockPath(mock.id) : undefined}
          />
        )}
        {mock && <a href={linkTo('mocks', mock.id)}>Show the mock</a>}
        <span class="muted">
          {formatClock(time)} ·{' '}
          {duration !== null && !isOpen ? formatDuration(duration) : isForgotten ? 'closed' : 'still open'}
        </span>
      </p>
      {rpcStatus?.message && <p class="facts">{rpcStatus.message}</p>}
      {isForgotten && request ? (
        <p class="facts muted">It has left the journal.</p>
      ) : (
        error && <p class="facts bad">{error}</p>
      )}
      {request && (
        <Fragment key={`${id} ${time}`}>
          <RequestActions request={request} mocks={mocks} />
          {(source === 'backend' || source === 'none') && <NearMisses request={request} mocks={mocks} />}
          {gotPageInstead(request) && (
            <p class="facts muted">
              The answer is an HTML page: most likely your app’s own, which a dev server sends for any path
              that it does not know.
            </p>
          )}
          {/* The messages of a socket that no mock has taken are not followed. */}
          {request.stream && (request.stream !== 'websocket' || (mockId && status === 101)) && (
            <StreamMessages request={request} />
          )}
          <BodySection title="Request body" body={request.requestBody} />
          {request.stream !== 'events' && <BodySection title="Response body" body={request.responseBody} />}
          <HeadersSection title="Request headers" headers={request.requestHeaders} />
          <HeadersSection title="Response headers" headers={request.responseHeaders} />
        </Fragment>
      )}
    </Detail>
  )
}
