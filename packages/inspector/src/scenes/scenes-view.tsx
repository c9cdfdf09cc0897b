import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { setScenes, toggleScene } from '../server/actions.ts'
import type { MockInfo, SceneInfo } from '../server/types.ts'
import { formatCount } from '../text/format.ts'
import { Empty } from '../ui/empty.tsx'

const EXAMPLE = `export default [
  { url: '/api/cart', body: [{ sku: 'rope' }] },
  { url: '/api/cart', scene: 'empty', body: [] },
]`

function urlsByScene(mocks: MockInfo[]): Map<string, string[]> {
  const urls = new Map<string, string[]>()
  for (const { scene, url } of mocks) {
    for (const name of scene) (urls.get(name) ?? urls.set(name, []).get(name)!).push(url)
  }
  return urls
}

function describe(urls: string[] = []): string {
  if (urls.length === 0) return 'No mock has this scene'
  return `${formatCount(urls.length, 'mock')}: ${[...new Set(urls)].slice(0, 8).join(', ')}`
}

export function ScenesView({ scenes, mocks }: { scenes: SceneInfo; mocks: MockInfo[] }): VNode {
  const { active, available } = scenes
  const urls = useMemo(() => urlsByScene(mocks), [mocks])
  const names = [...new Set([...available, ...active])]

  if (names.length === 0) {
    return (
      <Empty title="No scenes yet">
        <p>
          Give a mock a <code>scene</code>, and switch your whole app to it from here.
        </p>
        <pre>{EXAMPLE}</pre>
      </Empty>
    )
  }

  return (
    <div class="scenes">
      <h2>Scenes</h2>
      <p class="muted">
        A switch applies to the whole server, from the next request on. A request with an{' '}
        <code>X-Mock-Scene</code> header keeps its own.
      </p>
      <ul>
        <li>
          <button class="choice" aria-pressed={active.length === 0} onClick={() => setScenes([])}>
            <b>No scene</b> <small>Only the mocks that always apply</small>
          </button>
        </li>
        {names.map((name) => {
          const isActive = active.includes(name)
          const verb = isActive ? 'Remove' : 'Add'
          return (
            <li key={name}>
              <button class="choice" aria-pressed={isActive} onClick={() => setScenes([name])}>
                <b>{name}</b> <small>{describe(urls.get(name))}</small>
              </button>
              <button
                class="combine"
                aria-label={`${verb} ${name}`}
                title="Leaves the other scenes as they are"
                onClick={() => toggleScene(name)}
              >
                {verb}
              </button>
            </li>
          )
        })}
      </ul>
    </div>
  )
}
