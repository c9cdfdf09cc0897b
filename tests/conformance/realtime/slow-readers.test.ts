import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { forOneTarget, useApp } from '../../harness/index.ts'

const MOCKS = `import { createSSEStream } from 'mockdock'
const MB = 'x'.repeat(2 ** 20)
const closed = []
function flood(name, connection, send) {
  for (let count = 0; count < 30; count++) send(MB)
  const timer = setInterval(() => send('tick'), 100)
  connection.on('close', () => (clearInterval(timer), closed.push(name)))
}
export default [
  { url: '/closed', body: () => closed.toSorted() },
  { url: '/ws/:name', ws: true, setup: (wss) => wss.on('connection', (socket, { params }) => flood(params.name, socket, (text) => socket.send(text))) },
  { url: '/events', response(req, res) { const stream = createSSEStream(req, res); flood('events', stream, (data) => stream.write({ data })) } },
  { url: '/raw', response: (req, res) => flood('raw', res, (text) => res.write(text)) },
  { url: '/throttled', throttle: 1e9, response: (req, res) => flood('throttled', res, (text) => res.write(text)) },
  { url: '/download', async *body() { try { yield MB.repeat(30); yield MB } finally { closed.push('download') } } },
]`

forOneTarget('a WebSocket or stream client that stops reading', (target) => {
  // A page's socket is handed each message as an event, and a page does not count what a throttle holds.
  const isPage = target.name === 'browser'
  const app = useApp(target, { files: { 'mock/flood.mock.ts': MOCKS }, tolerate: [/16 MB unread/] })

  test(
    'is closed, while one that reads a burst, and a paused download, are not',
    { timeout: 30_000 },
    async () => {
      const { hostname, port, host } = new URL(app.url)
      const [healthy, stalled] = ['healthy', 'socket'].map((name) => new WebSocket(`ws://${host}/ws/${name}`))
      stalled!.on('open', () => stalled!.pause())
      const clients = ['download', 'events', 'raw', 'throttled'].map((path) => {
        const client = connect(Number(port), hostname).on('error', () => {})
        client.write(`GET /${path} HTTP/1.1\r\nHost: ${host}\r\n\r\n`)
        return client
      })
      onTestFinished(() => {
        for (const socket of [healthy!, stalled!]) socket.terminate()
        for (const client of clients) client.destroy()
      })

      await expect
        .poll(async () => (await app.get('/closed')).json, { timeout: 20_000, interval: 200 })
        .toEqual(isPage ? ['events', 'raw'] : ['events', 'raw', 'socket', 'throttled'])
      if (!isPage) await app.log.waitFor('WS /ws/socket was closed', '16 MB')
      expect(String((await once(healthy!, 'message'))[0])).toBe('tick')
    },
  )
})
