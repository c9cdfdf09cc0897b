import type { Shipment } from '../../shared/types.ts'
import { callApi, fetchApi } from '../api.ts'
import { element, find } from '../dom.ts'
import { attempt } from '../feedback.ts'

const PAGE_SIZE = 7

export function mountShipments(panel: HTMLElement): { refresh: () => void } {
  const search = find<HTMLInputElement>(panel, 'input')
  const rows = find(panel, 'tbody')
  const emptyNote = find(panel, '.empty')
  const pager = find(panel, '.pager')
  const previous = find<HTMLButtonElement>(pager, '[name=previous]')
  const next = find<HTMLButtonElement>(pager, '[name=next]')
  let page = 1
  let latest: AbortController | undefined

  async function load(): Promise<void> {
    // A slow answer to an earlier search or scene must not replace a newer one.
    latest?.abort()
    latest = new AbortController()
    const { signal } = latest
    const query = new URLSearchParams({ _page: String(page), _limit: String(PAGE_SIZE) })
    if (search.value.trim()) query.set('q', search.value.trim())
    let total = 0
    let shipments: Shipment[] | undefined
    panel.ariaBusy = 'true'
    try {
      const response = await fetchApi(panel, 'GET', `/api/shipments?${query}`, { signal })
      total = Number(response.headers.get('X-Total-Count'))
      shipments = await response.json()
    } finally {
      if (!signal.aborted) {
        rows.replaceChildren(...(shipments ?? []).map(renderRow))
        emptyNote.hidden = shipments?.length !== 0
        showPager(total)
        panel.ariaBusy = 'false'
      }
    }
  }

  function showPager(total: number): void {
    // From the page on show, so that a second click during a slow answer cannot run past the end.
    const shown = page
    const last = Math.min(page * PAGE_SIZE, total)
    pager.hidden = total === 0
    find(pager, 'output').textContent = `${(page - 1) * PAGE_SIZE + 1}–${last} of ${total}`
    previous.onclick = () => turnTo(shown - 1)
    next.onclick = () => turnTo(shown + 1)
    previous.disabled = page === 1
    next.disabled = last === total
  }

  function renderClearButton({ id, vessel }: Shipment): HTMLElement {
    const button = element('button', 'small', 'Clear')
    button.ariaLabel = `Clear ${vessel}`
    button.addEventListener('click', () =>
      attempt(panel, () => callApi(panel, 'POST', `/api/shipments/${id}/clearance`).then(load)),
    )
    return button
  }

  function renderRow(shipment: Shipment): HTMLElement {
    const { id, vessel, cargo, origin, containers, status } = shipment
    return element(
      'tr',
      '',
      element('td', '', element('b', '', vessel), ' ', element('small', '', id)),
      element('td', 'optional', cargo),
      element('td', 'optional', origin),
      element('td', 'optional number', String(containers)),
      element('td', '', element('span', `status ${status}`, status)),
      element('td', 'number', status === 'berthed' ? renderClearButton(shipment) : ''),
    )
  }

  function turnTo(wanted: number): void {
    page = wanted
    attempt(panel, load)
  }

  const refresh = (): void => turnTo(1)
  search.addEventListener('input', refresh)
  refresh()
  return { refresh }
}
