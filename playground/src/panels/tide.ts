import type { TideReading } from '../../shared/types.ts'
import { find } from '../dom.ts'
import { showExchange } from '../feedback.ts'

const url = '/api/tide'
const chartPoints = 60
const chartMetres = 4.2

export function mountTide(panel: HTMLElement): void {
  const levels: number[] = []
  const source = new EventSource(url)
  const request = `GET ${url}`

  source.addEventListener('open', () => showExchange(panel, { ok: true, status: 'live', request }))
  source.addEventListener('error', () => showExchange(panel, { ok: false, status: 'offline', request }))
  source.addEventListener('reading', (event) => {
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
  })
}
