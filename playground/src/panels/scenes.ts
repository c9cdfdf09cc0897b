import { setScene } from '../api.ts'
import { element, find } from '../dom.ts'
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

/** With no server to ask, the page's URL holds the choice, and each call names it. */
function mountInUrl(group: HTMLElement, onChange: () => void): void {
  const asked = new URLSearchParams(location.search).getAll('mock-scene').join()
  let choice = [...group.querySelectorAll('input')].find(({ value }) => value === asked)
  // Several scenes at once, or one that the switch does not offer.
  if (!choice) {
    choice = Object.assign(element('input', ''), { type: 'radio', name: 'scene', value: asked })
    group.append(element('label', '', choice, asked))
  }
  choice.checked = true
  setScene(asked)
  group.addEventListener('change', () => {
    const { value } = find<HTMLInputElement>(group, ':checked')
    const url = new URL(location.href)
    url.searchParams.set('mock-scene', value)
    history.replaceState(null, '', url)
    setScene(value)
    onChange()
  })
}

export function mountScenes(group: HTMLElement, onChange: () => void): void {
  if (isBuilt) return mountInUrl(group, onChange)
  group.addEventListener('change', () => {
    setScene(find<HTMLInputElement>(group, ':checked').value || undefined)
    onChange()
  })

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
