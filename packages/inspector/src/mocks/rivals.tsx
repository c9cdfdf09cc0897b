import type { VNode } from 'preact'
import { mockPath } from '../server/actions.ts'
import type { MockDetail } from '../server/types.ts'
import { PlaceLink } from '../shared/place-link.tsx'
import { linkTo } from '../ui/route.ts'
import { Section } from '../ui/split.tsx'
import { SourceKind } from './mock-tags.tsx'

function Conditions({ mock: { conditions, scene, enabled } }: { mock: MockDetail['rivals'][number] }): VNode {
  const lines = [
    ...(enabled ? [] : ['switched off']),
    ...(scene.length > 0 ? [`scene: ${scene.join(', ')}`] : []),
    ...conditions,
  ]
  return lines.length > 0 ? <pre>{lines.join('\n')}</pre> : <p class="muted">No conditions</p>
}

/** What a mock asks of a request, beside the others for its url and method. */
export function Rivals({ mock: { id, rivals } }: { mock: MockDetail }): VNode | null {
  const [first] = rivals
  if (first && rivals.length === 1) {
    if (first.conditions.length === 0) return null
    return (
      <Section title="Conditions">
        <Conditions mock={first} />
      </Section>
    )
  }
  return (
    <Section title="Order and conditions" note="the first that fits answers">
      <ol class="rivals">
        {rivals.map((rival) => (
          <li key={rival.id} aria-current={rival.id === id}>
            <p>
              {rival.id === id ? (
                <b>This mock</b>
              ) : (
                <a href={linkTo('mocks', rival.id)}>{rival.name ?? rival.url}</a>
              )}
              <SourceKind mock={rival} />
              <PlaceLink
                place={rival.place}
                owner={rival.source === 'added' ? undefined : mockPath(rival.id)}
              />
            </p>
            <Conditions mock={rival} />
          </li>
        ))}
      </ol>
    </Section>
  )
}
