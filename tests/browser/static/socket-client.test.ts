import { expect, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { mockFile } from '../../harness/project.ts'
import { useChromium } from '../chromium.ts'
import { useSite } from './site.ts'
import { onEach } from './twin-server.ts'

/** Runs as a mock and in a real server. */
function setup(server) {
  server.on('connection', (socket) =>
    socket.on('message', (data, binary) => {
      if (String(data) === 'close') socket.close(4001, 'asked')
      else if (String(data) === 'drop') socket.terminate()
      else socket.send(data, { binary })
    }),
  )
}

const open = useChromium()
const site = useSite({
  files: {
    'mock/socket.mock.js': mockFile(`
      { url: '/mocked/echo', ws: true, setup: ${setup.toString()} },
      { url: '/passed/echo', ws: true, scene: 'never', setup() {} }`),
    'mock/msw.mock.js': `import { ws } from 'msw'
export default ws.link('/relayed/echo').addEventListener('connection', ({ client, server }) => {
  server.connect()
  server.addEventListener('message', ({ data }) => client.send('saw ' + data))
})`,
  },
})
setup(
  new WebSocketServer({ server: site.server, verifyClient: ({ req }) => !req.url.startsWith('/mocked/') }),
)

async function converse(at) {
  const talk = (use, protocols?) =>
    new Promise((resolve) => {
      const socket = new (class extends WebSocket {})(`${at}/echo`, protocols)
      const log: unknown[] = [socket instanceof WebSocket, socket.url, socket.readyState, socket.binaryType]
      const tried = (misuse) => {
        try {
          misuse()
        } catch (error: any) {
          log.push(error.name)
        }
      }
      tried(() => socket.send('early'))
      tried(() => socket.close(1001))
      tried(() => new WebSocket(`${at}/echo`, ['same', 'same']))
      socket.onopen = () => (
        log.push(socket.readyState, socket.protocol),
        use(socket),
        log.push(socket.readyState)
      )
      socket.onmessage = ({ data, origin }) =>
        log.push([
          origin,
          data.constructor.name,
          data instanceof ArrayBuffer ? [...new Uint8Array(data)] : (data.size ?? data),
        ])
      socket.onerror = () => log.push('error')
      socket.onclose = ({ code, reason, wasClean }) =>
        resolve([...log, code, reason, wasClean, socket.readyState])
      if (!use) socket.close()
    })
  const sendAll = (socket) => {
    const bytes = Uint8Array.of(1, 2, 3)
    for (const data of [new Blob(['ab']), 'é', bytes.subarray(1), bytes.buffer, 7, 'close']) socket.send(data)
    bytes.fill(0)
  }
  return [
    await talk(sendAll, ['one', 'two']),
    await talk((socket) => sendAll(Object.assign(socket, { binaryType: 'arraybuffer' })), 'one'),
    await talk((socket) => socket.close(3000, 'bye')),
    await talk((socket) => socket.close()),
    await talk((socket) => socket.close('1000', 7)),
    await talk((socket) => socket.close(3000.2, null)),
    await talk((socket) => socket.send('drop')),
    await talk(undefined),
  ]
}

test('a WebSocket behaves as it does with a real server', async () => {
  const { real, mocked, passed } = await onEach(await open(site.url), converse)
  expect(JSON.stringify(real)).toContain('4001,"asked"')
  expect.soft(mocked).toEqual(real)
  expect.soft(passed).toEqual(real)
})

test("an MSW handler's server.connect() passes the mocks, and reaches the real server", async () => {
  const page = await open(site.url)
  const heard = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const socket = new WebSocket('/relayed/echo')
        const messages: string[] = []
        socket.onopen = () => socket.send('hello')
        socket.onmessage = ({ data }) => messages.push(data) === 2 && socket.send('close')
        socket.onclose = ({ code }) => resolve([...messages, code])
      }),
  )
  expect(heard).toEqual(['saw hello', 'hello', 4001])
})
