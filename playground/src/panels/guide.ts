import type { GuideEntry } from '../../shared/types.ts'
import { callApi } from '../api.ts'
import { element, find } from '../dom.ts'
import { attempt } from '../feedback.ts'

function renderEntry({ title, detail }: GuideEntry): HTMLElement {
  return element('div', '', element('dt', '', title), element('dd', '', detail))
}

export function mountGuide(panel: HTMLElement): { refresh: () => void } {
  let latest: AbortController | undefined

  function refresh(): void {
    latest?.abort()
    const { signal } = (latest = new AbortController())
    const url = find<HTMLInputElement>(panel, ':checked').value
    attempt(panel, async () => {
      const entries = await callApi<GuideEntry[]>(panel, 'GET', url, { signal })
      find(panel, 'dl').replaceChildren(...entries.map(renderEntry))
    })
  }

  panel.addEventListener('change', refresh)
  refresh()
  return { refresh }
}
