import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createMockServer } from '@mockdock/core'
import compression from '@polka/compression'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, mockFile } from '../../harness/index.ts'

const mocks = mockFile(`
  { url: '/api/large', body: 'a'.repeat(2000) },
  { url: '/api/events', type: 'text/event-stream', async *body() { yield 'a'.repeat(2000); await new Promise(() => {}) } }`)

/** As Storybook has it: its compression comes first, and takes over the response's methods. */
async function start() {
  const server = createMockServer({ cwd: createProject({ 'mock/a.mock.ts': mocks }), log: 'silent' })
  const compress = compression()
  const http = createServer((req, res) => compress(req, res, () => server.middleware(req, res)))
  await once(http.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().then(() => http.close().closeAllConnections()))
  return { server, url: `http://127.0.0.1:${(http.address() as AddressInfo).port}` }
}

test('an answer that is compressed is listed as finished', async () => {
  const { server, url } = await start()
  const reply = await fetch(`${url}/api/large`)
  expect([reply.headers.get('content-encoding'), (await reply.text()).length]).toEqual(['gzip', 2000])
  await expect
    .poll(async () => (await server.fetch('/__mock/api/requests')).json())
    .toMatchObject([{ status: 200, duration: expect.any(Number) }])
})

test("a stream's large first event is not held back", async () => {
  const { url } = await start()
  const { value } = await (await fetch(`${url}/api/events`)).body!.getReader().read()
  expect(new TextDecoder().decode(value)).toMatch(/^data: a+/)
})
