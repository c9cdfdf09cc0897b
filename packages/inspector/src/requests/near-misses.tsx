import type { VNode } from 'preact'
import { mockPath } from '../server/actions.ts'
import type { MockInfo, RequestInfo } from '../server/types.ts'
import { PlaceLink } from '../shared/place-link.tsx'
import { formatCount } from '../text/format.ts'
import { Operation } from '../ui/badges.tsx'
import { linkTo } from '../ui/route.ts'

function Reason({ text }: { text: string }): VNode {
  const parts = text.split('`')
  // With an odd backtick in a value, there is no telling which of them mark code.
  if (parts.length % 2 === 0) return <p class="reason">{text}</p>
  return <p class="reason">{parts.map((part, index) => (index % 2 ? <code>{part}</code> : part))}</p>
}

export function NearMisses({ request, mocks }: { request: RequestInfo; mocks: MockInfo[] }): VNode {
  const { nearMisses: misses, nearMissesLeftOut: leftOut } = request
  return (
    <section class="near-misses">
      <h3>
        {misses.length > 0
          ? 'No mock answered. These came nearest:'
          : 'No mock answered, and none came near.'}
      </h3>
      <ul>
        {[...new Set(misses.map(({ reason }) => reason))].map((reason) => (
          <li key={reason}>
            <Reason text={reason} />
            {misses
              .filter((miss) => miss.reason === reason)
              .map(({ mockId, url, place }) => (
                <p key={mockId} class="miss">
                  <a href={linkTo('mocks', mockId)}>{url}</a>
                  <Operation name={mocks.find(({ id }) => id === mockId)?.operation} />{' '}
                  <PlaceLink place={place} owner={mockPath(mockId)} />
                </p>
              ))}
          </li>
        ))}
      </ul>
      {leftOut && <p class="muted left-out">{formatCount(leftOut, 'more mock')} came less near.</p>}
    </section>
  )
}
