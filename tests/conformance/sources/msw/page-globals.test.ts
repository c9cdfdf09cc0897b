import { expect, test } from 'vitest'
import { Control } from '../../../harness/control.ts'
import { forEachTarget, forOneDevServer, mockFile, startApp, useApp } from '../../../harness/index.ts'
import { waitFor } from '../../../harness/wait-for.ts'

const files = {
  'src/config.ts': `export const api = new URL('/api', location.origin).href
export const language = navigator.language
export const isDark = window.matchMedia('(prefers-color-scheme: dark)').matches
document.documentElement.classList.add('ready')
window.addEventListener('storage', () => {})
window.appVersion = 3`,
  'src/store.ts': `const storage = window.localStorage
if (!localStorage.getItem('count')) globalThis.localStorage.setItem('count', 0)
export const count = () => { storage.count = Number(storage.count) + 1; return localStorage.getItem('count') }
export const keys = () => [Object.keys(localStorage), sessionStorage.length, localStorage.key(0)]`,
  'src/both.ts': `export const host = window.location.protocol
export const kinds = [typeof window, typeof document, typeof localStorage, typeof window.location, 'typeof window']
export const shadowed = ((window) => typeof window)(1)
if (typeof window !== 'undefined') window.indexedDB.cmp(1, 2)`,
  'src/late.ts': `export default sessionStorage.getItem('none')`,
  'src/plain.ts': 'export const kinds = () => [typeof window, typeof localStorage, typeof location]',
  'node_modules/probe/package.json': '{ "name": "probe", "type": "module", "main": "index.js" }',
  'node_modules/probe/index.js': `export const kinds = () => [typeof window, typeof document, typeof location]`,
  // It sorts first, and shares a module with the handlers.
  'mock/a-moved.mock.ts': mockFile(
    `{ url: '/api/moved', body: () => keys()[0] }`,
    `import { keys } from '../src/store'`,
  ),
  'mock/own.mock.ts': mockFile(
    `{ url: '/api/own', body: () => [kinds(), typeof globalThis.location] }, { url: '/api/reads', body: () => document.title },
    { url: '/api/here', body: () => location.origin }`,
    `import { kinds } from '../src/plain'`,
  ),
  'mock/handlers.mock.ts': `import { api, isDark, language } from '../src/config'
import * as both from '../src/both'
import { count, keys } from '../src/store'
import { kinds } from 'probe'
import { graphql, http, HttpResponse } from 'msw'
const json = (path, make) => http.get(api + path, async (info) => HttpResponse.json(await make(info)))
export default [
  json('/config', ({ request }) => ({ url: request.url, isDark, language, version: window.appVersion })),
  json('/count', count),
  json('/keys', keys),
  json('/both', () => ({ ...both })),
  json('/package', kinds),
  json('/late', async () => (await import('../src/late')).default),
  json('/visit', async () => {
    await new Promise((resolve) => window.setTimeout(resolve, 5))
    document.cookie = 'seen=1; Path=/'
    return [location.origin, location.search, navigator.languages, document.cookie]
  }),
  graphql.link(api + '/graphql').query('Me', () => HttpResponse.json({ data: 'me' })),
]`,
}

forEachTarget('MSW handlers whose modules read the page', (target) => {
  const app = useApp(target, { files, options: { sandboxes: true }, env: { MOCK_ADMIN_TOKEN: 'token' } })
  const inNode = test.runIf(target.name !== 'browser')
  const json = async (path: string, headers = {}) => (await app.get(`/api/${path}`, headers)).json

  test('load, and a url made from `location` is one of this server', async () => {
    expect(await json('config')).toMatchObject({ isDark: false, language: 'en-US', version: 3 })
    expect((await json('config')).url).not.toContain('//localhost/')
    expect((await app.post('/api/graphql', { json: { query: 'query Me { me }' } })).json).toEqual({
      data: 'me',
    })
    expect(await json('late')).toBeNull()
  })

  inNode('storage is shared by the modules, and belongs to the state', async () => {
    const sandbox = { 'x-mock-sandbox': 'one' }
    expect(await json('moved', sandbox)).toEqual(['count'])
    expect([await json('count'), await json('count'), await json('count', sandbox)]).toEqual(['1', '2', '1'])
    expect(await json('keys')).toEqual([['count'], 0, 'count'])
    expect(await json('moved')).toEqual(['count'])
    await new Control(app, { authorization: 'Bearer token' }).json('POST', 'reset')
    expect([await json('count'), await json('count', sandbox)]).toEqual(['1', '2'])
  })

  test('a module that asks whether it is in a browser is told the truth', async () => {
    const kind = target.name === 'browser' ? 'object' : 'undefined'
    expect(await json('both')).toEqual({
      host: 'http:',
      kinds: [kind, kind, 'object', 'object', 'typeof window'],
      shadowed: 'number',
    })
  })

  inNode('packages and other mocks have no page', async () => {
    expect(await json('package')).toEqual(['undefined', 'undefined', 'undefined'])
    expect(await json('own')).toEqual([
      ['undefined', typeof globalThis.localStorage, 'undefined'],
      'undefined',
    ])
    expect((await app.get('/api/reads')).status).toBe(500)
    await app.log.waitFor(
      app.placeOf('mock/own.mock.ts', 'document.title'),
      'document is not defined. Mocks run in Node',
    )
    await app.get('/api/here')
    await app.log.waitFor('location is not defined', 'write a url as a path')
  })

  inNode('each resolver sees the page that sent its request', async () => {
    const from = (name: string) =>
      app.get('/api/visit', {
        referer: `http://${name}.test/?${name}`,
        cookie: `of=${name}`,
        'accept-language': 'de-CH,fr;q=0.8',
      })
    const [a, b] = await Promise.all([from('a'), from('b')])
    expect(a.json).toEqual(['http://a.test', '?a', ['de-CH', 'fr'], 'of=a'])
    expect(b.json).toEqual(['http://b.test', '?b', ['de-CH', 'fr'], 'of=b'])
    expect(a.headers['set-cookie']).toEqual(['seen=1; Path=/'])
    expect((await json('visit'))[0]).toBe(app.url)
  })
})

forOneDevServer('an edit of a module that reads the page', (target) => {
  test('keeps what is stored, with calls intercepted too', async () => {
    const app = await startApp(target, { files, options: { intercept: 'https://api.example' } })
    expect((await app.get('/api/count')).json).toBe('1')
    app.write({ 'src/store.ts': files['src/store.ts'].replace('sessionStorage.length', '"edited"') })
    await waitFor('the edit', async () => (await app.get('/api/keys')).json[1] === 'edited')
    expect((await app.get('/api/count')).json).toBe('2')
  })
})
