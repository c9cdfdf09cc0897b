import { channel } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { createMockServer } from '@mockdock/core'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { createProject, mockFile } from '../../harness/index.ts'
import { bridge } from '../../harness/targets/fetch-bridge.mjs'

const JOURNAL = '/__mock/api/requests'
const STRANGER = '203.0.113.7'

async function start(options = {}) {
  const cwd = createProject({
    'mock/a.mock.ts': mockFile(`
      { url: '/to', status: 302, headers: ({ query }) => ({ location: query.url }), cookies: { a: '1' } },
      { url: '/ws', ws: true, setup() {} }`),
  })
  const mocks = createMockServer({ cwd, log: 'silent', ...options })
  const server = createServer(bridge(mocks.fetch)).listen(0, '127.0.0.1')
  mocks.attach(server)
  onTestFinished(async () => {
    await mocks.close()
    server.close().closeAllConnections()
  })
  await once(server, 'listening')
  const { port } = server.address()
  const visit = async (headers = {}) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path: JOURNAL, headers }), 'response')
    return response.resume().statusCode
  }
  /** As Hono's `mount` calls it under @hono/node-server. */
  const mounted = (path, remoteAddress, init = {}) =>
    mocks.fetch(
      new Request(`http://localhost${path}`, { headers: { host: 'localhost' } }),
      { incoming: { socket: { remoteAddress } }, ...init },
      undefined,
    )
  return { mocks, port, visit, mounted }
}

test("a visitor's request meets the inspector's guards", async () => {
  const { visit } = await start()
  expect(await visit()).toBe(200)
  expect(await visit({ host: 'rebound.example' })).toBe(403)
  expect(await visit({ 'x-forwarded-for': STRANGER })).toBe(403)
  expect(await visit({ origin: 'http://localhost:1' })).toBe(403)
})

test("the framework's word on the address counts, after a redirect too", async () => {
  const { mounted } = await start()
  expect((await mounted(JOURNAL, '::1')).status).toBe(200)
  expect((await mounted(JOURNAL, STRANGER)).status).toBe(403)
  expect((await mounted(`/to?url=${JOURNAL}`, STRANGER, { redirect: 'follow' })).status).toBe(403)
  expect((await (await start({ inspector: { remote: true } })).mounted(JOURNAL, STRANGER)).status).toBe(200)
})

test("a request whose sender cannot be told is refused, while the process's own calls go on", async () => {
  const { mocks, visit } = await start()
  const statusOf = async (init) => (await mocks.fetch(new Request(`http://localhost${JOURNAL}`, init))).status
  expect([await statusOf({}), await statusOf({ headers: { host: 'localhost' } })]).toEqual([200, 403])

  channel('net.server.socket').publish({ socket: { remoteAddress: STRANGER } })
  expect([await visit(), await statusOf({})]).toEqual([403, 403])
  expect((await mocks.fetch(JOURNAL)).status).toBe(200)
})

test("a server's imitation of a Request is taken", async () => {
  const imitation = {
    url: 'http://localhost/to?url=/a',
    method: 'GET',
    headers: new Headers({ host: 'localhost' }),
  }
  expect((await (await start()).mocks.fetch(imitation)).status).toBe(302)
})

test("a redirect is left to the visitor's browser, with its cookies", async () => {
  const { status, headers } = await (await start()).mounted('/to?url=/home', STRANGER)
  expect([status, headers.get('location'), headers.get('set-cookie')]).toEqual([
    302,
    '/home',
    expect.stringContaining('a=1'),
  ])
})

test('a page on another origin opens a socket only once cors names it', async () => {
  const origin = 'https://shop.example'
  const open = async ({ port }) => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/ws`, { origin, headers: { cookie: 'a=1' } })
    await once(socket, 'open')
    socket.terminate()
    return 'open'
  }
  await expect(open(await start())).rejects.toThrow('403')
  await expect(open(await start({ cors: { origin: true } }))).rejects.toThrow('403')
  expect(await open(await start({ cors: { origin } }))).toBe('open')
})
