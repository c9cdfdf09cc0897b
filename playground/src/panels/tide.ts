import type { TideReading } from '../../shared/types.ts'
import { find } from '../dom.ts'
import { showExchange } from '../feedback.ts'
import { createRetry } from '../retry.ts'

const url = '/api/tide'
const chartPoints = 60
const chartMetres = 4.2

export function mountTide(panel: HTMLElement): void {
  const levels: number[] = []
  const request = `GET ${url}`
  const retry = createRetry(connect)
  connect()

  function connect(): void {
    const source = new EventSource(url)
    source.addEventListener('open', () => {
      retry.reset()
      showExchange(panel, { ok: true, status: 'live', request })
    })
    source.addEventListener('error', () => {
      // Its own retries end for good at the first error status.
      source.close()
      showExchange(panel, { ok: false, status: 'offline', request })
      retry.later()
    })
    source.addEventListener('reading', draw)
  }

  function draw(event: MessageEvent<string>): void {
    const { metres, windKnots }: TideReading = JSON.parse(event.data)
    levels.push(metres)
    if (levels.length > chartPoints) levels.shift()

    const line = levels.map(
      (level, i) => `${(100 * i) / (chartPoints - 1)},${100 - (100 * level) / chartMetres}`,
    )
    find(panel, 'polyline').setAttribute('points', line.join(' '))
    find(panel, 'polygon').setAttribute('points', `0,100 ${line.join(' ')} 100,100`)
    find(panel, '.reading strong').textContent = `${metres.toFixed(2)} m`
    find(panel, '.reading span').textContent = `wind ${windKnots} kn`
  }
}
