import type { Shipment } from '../../shared/types.ts'
import { callApi } from '../api.ts'
import { element, find } from '../dom.ts'
import { attempt } from '../feedback.ts'

export function mountShipments(panel: HTMLElement): { refresh: () => void } {
  const search = find<HTMLInputElement>(panel, 'input')
  const rows = find(panel, 'tbody')
  const emptyNote = find(panel, '.empty')
  let latest: AbortController | undefined

  async function load(): Promise<void> {
    // A slow answer to an earlier search or scene must not replace a newer one.
    latest?.abort()
    latest = new AbortController()
    const { signal } = latest
    const query = search.value ? `?q=${encodeURIComponent(search.value)}` : ''
    let shipments: Shipment[] | undefined
    panel.ariaBusy = 'true'
    try {
      shipments = await callApi<Shipment[]>(panel, 'GET', `/api/shipments${query}`, { signal })
    } finally {
      if (!signal.aborted) {
        rows.replaceChildren(...(shipments ?? []).map(renderRow))
        emptyNote.hidden = shipments?.length !== 0
        panel.ariaBusy = 'false'
      }
    }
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

  const refresh = (): void => attempt(panel, load)
  search.addEventListener('input', refresh)
  refresh()
  return { refresh }
}
