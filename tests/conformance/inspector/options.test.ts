import { once } from 'node:events'
import { createServer } from 'node:http'
import { createMockServer } from '@mockdock/core'
import { createMockClient } from '@mockdock/core/client'
import { expect, onTestFinished, test } from 'vitest'
import { checkAccess } from '../../../packages/core/src/node/inspector/guard.ts'
import { Client } from '../../harness/client.ts'
import {
  createProject,
  forEachHost,
  forEachTarget,
  forTarget,
  mockFile,
  startApp,
} from '../../harness/index.ts'

const files = { 'mock/a.mock.ts': mockFile(`{ url: '/api/a', body: 'a' }`) }

forEachTarget('the inspector option', (target) => {
  test('false removes the page, the API and the URL, whatever MOCK_ADMIN_TOKEN says', async () => {
    const env = { MOCK_ADMIN_TOKEN: 'token' }
    const app = await startApp(target, { files, options: { inspector: false }, env })
    for (const path of ['/__mock/', '/__mock/api/mocks', '/__mock/api/requests'])
      expect(
        (await app.get(path, { accept: 'application/json', authorization: 'Bearer token' })).status,
      ).toBe(404)
    await expect(createMockClient(app.url).reset()).rejects.toThrow(/gave 404/)
    expect(await app.mocked('/api/a')).toBe('a')
    expect(app.log.text).not.toContain('Inspector:')
  })

  test.skipIf(target.isDeployed)(
    'remote lets other machines in, but no other origin, whatever cors says',
    async () => {
      const options = { inspector: { remote: true }, cors: { origin: true, credentials: true } }
      const app = await startApp(target, { files, options, allowedOrigin: '*' })
      const allowed = await app.get('/__mock/api/mocks', { 'x-forwarded-for': '203.0.113.7' })
      const refused = await app.get('/__mock/api/mocks', { origin: 'https://other.example' })
      expect([allowed.status, refused.status]).toEqual([200, 403])
      for (const { headers } of [allowed, refused])
        expect(headers).not.toHaveProperty('access-control-allow-origin')

      // With no prefix, any path may be a call.
      await app.get('/', { accept: 'text/html' })
      for (const path of ['/favicon.ico', '/api/b']) await app.get(path)
      expect(await createMockClient(app.url).requests()).toMatchObject([{ url: '/api/b' }])
    },
  )
})

forEachHost('the remote inspector', (host) => {
  test('checks Host, though the dev server allows any', async () => {
    const app = await startApp(host, {
      files,
      options: { inspector: { remote: true, allowedHosts: ['dev.example'] } },
      server: `{ allowedHosts: ${host.kind === 'rspack' ? "'all'" : true} }`,
    })
    const statusFor = async (name: string) => (await app.get('/__mock/api/mocks', { host: name })).status
    expect(await Promise.all(['rebound.example', 'dev.example', 'web:5173'].map(statusFor))).toEqual([
      403, 200, 200,
    ])
    expect((await app.get('/api/a', { host: 'rebound.example' })).text).toBe('a')
  })
})

forTarget('built', 'the inspector', (target) => {
  test('is off without MOCK_ADMIN_TOKEN, even with remote', async () => {
    const app = await startApp(target, { files, options: { inspector: { remote: true } } })
    for (const path of ['/__mock/', '/__mock/?token=', '/__mock/api/mocks'])
      expect((await app.get(path, { authorization: 'Bearer ' })).status).toBe(404)
  })
})

test('two mock servers can follow one request', async () => {
  const cwd = createProject({ ...files, 'more/b.mock.json': '{ "url": "/api/b", "body": "b" }' })
  const [first, second] = ['mock', 'more'].map((dir) => createMockServer({ cwd, dir, log: 'silent' }))
  const server = createServer((req, res) => first!.middleware(req, res, () => second!.middleware(req, res)))
  onTestFinished(async () => {
    server.close().closeAllConnections()
    await Promise.all([first!.close(), second!.close()])
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const client = Object.assign(new Client(), { port: (server.address() as any).port })
  expect(await client.post('/api/b', { json: { a: 1 } })).toMatchObject({ status: 200, text: 'b' })
  expect(await createMockClient(client.url).requests()).toMatchObject([{ status: 200, body: { a: 1 } }])
})

function check(remoteAddress: string | undefined, host: string, access = {}) {
  const request: any = { method: 'GET', headers: { host }, socket: { remoteAddress } }
  return () => checkAccess(request, { allowedHosts: [], remote: false, token: undefined, ...access })
}

test.for(['127.0.0.1', '127.8.0.1', '::1', '::ffff:127.0.0.1'])('the guard admits %s', (address) => {
  expect(check(address, 'localhost')).not.toThrow()
})

test.for(['192.0.2.1', '::ffff:192.0.2.1', '2001:db8::1', undefined])(
  'the guard admits %s only with remote',
  (address) => {
    expect(check(address, 'localhost')).toThrow(/remote: true/)
    expect(check(address, 'localhost', { remote: true })).not.toThrow()
  },
)

test('the guard admits a host name only if it is listed', () => {
  expect(check('::1', 'dev.example')).toThrow(/allowedHosts/)
  expect(check('::1', 'dev.example', { allowedHosts: ['dev.example'] })).not.toThrow()
  expect(check('::1', 'other.example', { allowedHosts: ['dev.example'], remote: true })).toThrow(
    /allowedHosts/,
  )
})
