import { expect, test } from 'vitest'
import { type App, forEachHost, mockFile, startApp } from '../../harness/index.ts'

const files = {
  'mock/users.mock.ts': mockFile(`
    { url: '/api/users/:id', status: 201 },
    { url: '/api/quiet', log: false },
    { url: '/api/loud', log: 'info' },
    { url: '/api/throws', body() { throw new Error('body broke') } },
    { url: '/api/picky', method: 'PUT' },
    { url: '/api/picky', scene: 'night' },
    { url: '/api/picky', validator: { query: { page: 1 } } },
  `),
}

/** Requests each path in turn, then stops the server so that its whole output is in. */
async function ownLinesAfter(app: App, ...paths: string[]) {
  for (const path of paths) await app.post(path)
  await app.stop()
  return app.log.text.split('\n').filter((line) => line.includes('[mockdock]'))
}

forEachHost('log', (host) => {
  test('has one line for each mocked request: method, path, status, time and file', async () => {
    const app = await startApp(host, { files })
    const lines = await ownLinesAfter(
      app,
      '/api/users/7',
      '/api/quiet',
      '/api/picky',
      '/api/unknown',
      '/api/loud',
    )
    expect(lines.filter((line) => line.includes('/api/'))).toEqual([
      expect.stringMatching(/POST \/api\/users\/7 .*201.*\d ?ms.*mock\/users\.mock\.ts/),
      expect.stringMatching(/POST \/api\/picky passed on/),
      expect.stringContaining('/api/loud'),
    ])
  })

  test('debug says why each candidate was passed over', async () => {
    const app = await startApp(host, { files, options: { log: 'debug' } })
    await ownLinesAfter(app, '/api/picky?page=2')
    for (const reason of [/PUT/, /night/, /page/]) expect(app.log.text).toMatch(reason)
  })

  test('error keeps faults, and the mocks that ask for more', async () => {
    const app = await startApp(host, { files, options: { log: 'error' }, tolerate: [/body broke/] })
    const text = (await ownLinesAfter(app, '/api/users/7', '/api/loud', '/api/throws', '/api/quiet')).join(
      '\n',
    )
    expect(text).toContain('body broke')
    expect(text).toContain('/api/loud')
    expect(text).not.toContain('/api/users')
  })

  test('false drops the request lines', async () => {
    const app = await startApp(host, { files, options: { log: false } })
    expect(await ownLinesAfter(app, '/api/users/7', '/api/quiet')).toEqual([])
  })

  test('silent prints nothing', async () => {
    const app = await startApp(host, { files, options: { log: 'silent' } })
    expect(await ownLinesAfter(app, '/api/users/7', '/api/throws', '/api/quiet')).toEqual([])
  })
})
