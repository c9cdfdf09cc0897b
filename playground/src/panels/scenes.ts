import { setScene } from '../api.ts'
import { find } from '../dom.ts'
import { isBuilt } from '../is-built.ts'

/** Reports each switch made in the inspector, while this tab is on show. */
function followServerScenes(report: (active: string[]) => void): void {
  let events: EventSource | undefined

  async function read(): Promise<void> {
    const response = await fetch('/__mock/api/scenes').catch(() => undefined)
    if (response?.ok) report((await response.json()).active)
  }

  function follow(): void {
    // A browser allows six connections to a server, so hidden tabs give theirs up.
    events?.close()
    if (document.hidden) return
    events = new EventSource('/__mock/api/events')
    events.addEventListener('open', read)
    events.addEventListener('change', ({ data }) => JSON.parse(data).includes('scenes') && read())
  }

  document.addEventListener('visibilitychange', follow)
  follow()
}

export function mountScenes(group: HTMLElement, onChange: () => void): void {
  group.addEventListener('change', () => {
    setScene(find<HTMLInputElement>(group, ':checked').value)
    onChange()
  })

  if (isBuilt) return
  // The first choice sends no X-Mock-Scene, so it gets the server's scenes, and is named after them.
  const firstChoice = find<HTMLInputElement>(group, '[value=""]')
  const label = firstChoice.nextSibling!
  followServerScenes((active) => {
    const name = active.length > 0 ? `Server: ${active.join(', ')}` : 'Normal'
    if (label.textContent === name) return
    label.textContent = name
    if (firstChoice.checked) onChange()
  })
}
