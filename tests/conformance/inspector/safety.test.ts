import { expect, test } from 'vitest'
import { forEachTarget } from '../../harness/index.ts'
import { TOKEN, useControlledApp } from './controlled-app.ts'

forEachTarget('control API safety', (target) => {
  const { app, auth, api } = useControlledApp(target)
  const putScenes = (headers: object, body = '{ "active": ["admin"] }') =>
    app.request('/__mock/api/scenes', {
      method: 'PUT',
      body,
      headers: { 'content-type': 'application/json', ...auth, ...headers },
    })
  const foreign = [
    { origin: 'http://localhost:1' },
    { origin: 'https://other.example' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site' },
    { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'iframe' },
  ]
  const remote = [
    { host: 'rebound.example' },
    { 'x-forwarded-for': '203.0.113.7' },
    { 'x-forwarded-for': '127.0.0.1, 203.0.113.7' },
    { 'x-real-ip': '203.0.113.7' },
    { forwarded: 'for="[2001:db8::1]:80";proto=https' },
  ]

  // In the built folder it is the token that says who may call.
  test.for<object>(target.isDeployed ? foreign : [...foreign, ...remote])(
    'a caller with %j can neither read nor change anything',
    async (headers) => {
      for (const path of ['', 'api/requests', 'api/events'])
        expect((await app.get(`/__mock/${path}`, { ...auth, ...headers })).status).toBe(403)
      expect((await putScenes(headers)).status).toBe(403)
      expect((await api.get('scenes')).active).toEqual(['start'])
    },
  )

  test('its own page is let in, through a local proxy too, and gets no CORS headers', async () => {
    const reply = await putScenes({ origin: app.url, 'x-forwarded-for': '::1', forwarded: 'for=127.0.0.1' })
    expect(reply.status).toBe(200)
    expect(Object.keys(reply.headers).filter((name) => name.startsWith('access-control'))).toEqual([])
  })

  test('a body must be JSON', async () => {
    for (const type of ['text/plain', 'application/x-www-form-urlencoded'])
      expect((await putScenes({ 'content-type': type })).status).toBe(415)
    expect((await putScenes({}, '{ "active"')).status).toBe(400)
    expect((await api.get('scenes')).active).toEqual(['start'])
  })

  test('the page is served, and may not be framed', async () => {
    const { status, headers } = await app.get('/__mock/', auth)
    expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8'])
    expect(headers['content-security-policy']).toMatch(/default-src 'self'.*frame-ancestors 'none'/)
    expect((await app.get('/__mock/app.js', auth)).headers['content-type']).toContain('javascript')
    expect((await app.get('/__mock/package.json', auth)).status).toBe(404)
    expect((await app.get('/__mock', auth)).headers.location).toBe('__mock/')
  })

  test.runIf(target.isDeployed)('the built folder asks every caller for its token', async () => {
    for (const headers of [{}, { authorization: 'Bearer wrong' }, { cookie: 'mockdock_admin=' }] as any[])
      for (const path of ['', '?token=wrong', 'api/mocks'])
        expect((await app.get(`/__mock/${path}`, headers)).status).toBe(401)
    const { headers } = await app.get(`/__mock/?token=${encodeURIComponent(TOKEN)}`)
    expect(headers).toMatchObject({ location: './', 'set-cookie': [expect.stringContaining('HttpOnly')] })
    const cookie = headers['set-cookie']![0]!.split(';')[0]!
    expect((await app.get('/__mock/api/mocks', { cookie, 'x-forwarded-for': '203.0.113.7' })).status).toBe(
      200,
    )
    expect((await app.get('/__mock/health')).status).toBe(200)
    expect(app.log.text).not.toContain(TOKEN)
  })
})
