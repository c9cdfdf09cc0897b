import type { VNode } from 'preact'
import type { MockInfo } from '../server/types.ts'
import { formatDuration } from '../text/format.ts'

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
