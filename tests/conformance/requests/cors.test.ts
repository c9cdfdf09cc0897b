import { describe, expect, test } from 'vitest'
import { type App, forEachHost, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/me.mock.ts': mockFile(`
    { url: '/api/me', method: ['GET', 'PUT'], body: 'me' },
    { url: '/api/broken', method: 'POST' },
  `),
}

const friend = 'http://friend.example'
const stranger = 'http://stranger.example'

const preflight = (app: App, path: string, origin: string) =>
  app.request(path, {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'PUT', 'access-control-request-headers': 'x-token' },
  })

/** What a browser needs to see before it lets `origin` send a PUT with cookies and read the answer. */
async function expectCredentialedAccess(app: App, origin: string) {
  const allowed = { 'access-control-allow-origin': origin, 'access-control-allow-credentials': 'true' }
  const asked = await preflight(app, '/api/me', origin)
  expect([200, 204]).toContain(asked.status)
  expect(asked.headers).toMatchObject(allowed)
  expect(asked.headers['access-control-allow-methods']).toContain('PUT')
  expect(asked.headers['access-control-allow-headers']).toMatch(/x-token/i)
  const reply = await app.request('/api/me', { method: 'PUT', headers: { origin, cookie: 'a=1' } })
  expect(reply).toMatchObject({ text: 'me', headers: allowed })
}

async function expectNoAccess(app: App, origin: string) {
  for (const { headers } of [await preflight(app, '/api/me', origin), await app.get('/api/me', { origin })]) {
    expect([origin, '*']).not.toContain(headers['access-control-allow-origin'])
  }
}

forEachHost('cors', (host) => {
  describe('true, with the default policy of the host', () => {
    const app = useApp(host, { files })

    test('a foreign origin cannot read a mock', () => expectNoAccess(app, stranger))

    // Rspack's dev server allows no other origin by default.
    test.skipIf(host.kind === 'rspack')('another local port can, with cookies', async () => {
      await expectCredentialedAccess(app, 'http://localhost:4000')
    })
  })

  describe('true, with a host that allows one origin', () => {
    const app = useApp(host, { files, allowedOrigin: friend })

    test('that origin has access', () => expectCredentialedAccess(app, friend))
    test('no other has', () => expectNoAccess(app, stranger))

    test('that origin can read our errors too', async () => {
      const headers = { origin: friend, 'content-type': 'application/json' }
      const reply = await app.post('/api/broken', { headers, body: '{' })
      expect(reply).toMatchObject({ status: 400, headers: { 'access-control-allow-origin': friend } })
      await app.log.waitFor('/api/broken 400')
    })
  })

  describe('true, with a host that allows any origin', () => {
    const app = useApp(host, { files, allowedOrigin: '*' })

    test('another local port has access, with cookies', () =>
      expectCredentialedAccess(app, 'http://localhost:4000'))

    test('a foreign origin is echoed, never *, but may send no cookies', async () => {
      const { headers } = await app.get('/api/me', { origin: stranger })
      expect(headers).toMatchObject({
        'access-control-allow-origin': stranger,
        vary: expect.stringMatching(/origin/i),
      })
      expect(headers['access-control-allow-credentials']).toBeUndefined()
    })
  })

  describe('options', () => {
    const cors = { origin: [friend], credentials: true, maxAge: 321, exposedHeaders: ['X-Total'] }
    const app = useApp(host, { files, proxy: ['/api'], options: { cors } })

    test('win over the policy of the host', async () => {
      await expectCredentialedAccess(app, friend)
      await expectNoAccess(app, 'http://localhost:4000')
    })

    test('are passed on', async () => {
      expect((await preflight(app, '/api/me', friend)).headers['access-control-max-age']).toBe('321')
      expect(
        (await app.get('/api/me', { origin: friend })).headers['access-control-expose-headers'],
      ).toContain('X-Total')
    })

    test('leave paths that are not mocked alone', async () => {
      for (const reply of [
        await preflight(app, '/api/real', friend),
        await app.get('/api/real', { origin: friend }),
      ]) {
        expect(reply.headers['access-control-allow-origin']).toBeUndefined()
      }
    })
  })

  describe('false', () => {
    const app = useApp(host, { files, allowedOrigin: friend, options: { cors: false } })

    test('a mocked answer has no CORS headers', async () => {
      const reply = await app.get('/api/me', { origin: friend })
      expect(reply.text).toBe('me')
      expect(Object.keys(reply.headers).filter((name) => name.startsWith('access-control-'))).toEqual([])
    })
  })
})
