import { createSSEStream, defineMock } from '@mockdock/core'
import type { TideReading } from '../shared/types.ts'

const interval = 500
const backlog = 60

function readGauge(time: number): TideReading {
  const metres = 2.6 + 1.1 * Math.sin(time / 4000) + 0.15 * Math.sin(time / 900)
  return { metres, windKnots: Math.round(12 + 3 * Math.sin(time / 2500)) }
}

export default defineMock({
  url: '/api/tide',
  method: 'GET',
  response(req, res) {
    const stream = createSSEStream(req, res)
    const send = (time: number): void => void stream.write({ event: 'reading', data: readGauge(time) })

    // Recent readings first, so that the chart starts full.
    for (let age = backlog; age >= 0; age--) send(Date.now() - age * interval)
    const timer = setInterval(() => send(Date.now()), interval)
    stream.on('close', () => clearInterval(timer))
  },
})
