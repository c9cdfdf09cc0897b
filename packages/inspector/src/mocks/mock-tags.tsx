import type { VNode } from 'preact'
import type { MockInfo, MockSource } from '../server/types.ts'
import { formatDuration } from '../text/format.ts'

const SOURCE_NAMES: Record<MockSource, string> = {
  code: 'mock file',
  data: 'data file',
  route: 'file route',
  resource: 'resource',
  database: 'database',
  contract: 'OpenAPI',
  proto: '.proto',
  graphql: 'GraphQL',
  msw: 'MSW',
  added: 'added by API',
}

export function SourceKind({ mock }: { mock: MockInfo }): VNode {
  return (
    <span class="tag muted" title="Where it comes from">
      {SOURCE_NAMES[mock.source]}
    </span>
  )
}

/** A mock's scenes, and what it is forced to do. */
export function MockTags({ mock: { scene, override = {} } }: { mock: MockInfo }): VNode {
  return (
    <>
      {scene.map((name) => (
        <span key={name} class="tag scene" title="Scene">
          {name}
        </span>
      ))}
      {override.status !== undefined && <span class="tag warn">status {override.status}</span>}
      {override.delay !== undefined && <span class="tag warn">delay {formatDuration(override.delay)}</span>}
      {override.body !== undefined && <span class="tag warn">forced body</span>}
    </>
  )
}
