// A project whose own tests use `useMocks`. Those in `passing/` must pass, and those in `failing/` must not.

const config = `import { fileURLToPath } from 'node:url'
import { mockDevServerPlugin } from 'mockdock/vite'
const suffix = '!'
export default {
  plugins: [mockDevServerPlugin({
    record: true,
    bodyParserOptions: { queryString: { delimiter: /[;&]/, decoder: (text) => text + suffix } },
  })],
  resolve: { alias: { '~': fileURLToPath(new URL('./src', import.meta.url)) } },
  define: { __FIRST__: '"Ada"', 'import.meta.env.SHOP': '"north"' },
}`

const vitestConfig = `import { playwright } from '@vitest/browser-playwright'
import { mergeConfig } from 'vitest/config'
import base from './vite.config.js'
const project = (name, test) => ({ extends: true, test: { name, ...test } })
const provider = playwright({ launchOptions: { executablePath: process.env.CHROMIUM_PATH } })
export default mergeConfig(base, { test: { maxWorkers: 2, testTimeout: 30_000, projects: [
  project('node', {}),
  project('jsdom', { environment: 'jsdom' }),
  project('happy-dom', { environment: 'happy-dom', pool: 'threads' }),
  // On Node 20, that pool cannot load axios.
  ...(process.version.startsWith('v20') ? [] : [project('vm', { pool: 'vmThreads' })]),
  project('shared', { environment: 'jsdom', pool: 'threads', isolate: false, setupFiles: './setup.js' }),
  project('browser', {
    browser: { enabled: true, headless: true, screenshotFailures: false, provider, instances: [{ browser: 'chromium' }] },
  }),
] } })`

const mocks = `import { readFileSync } from 'node:fs'
import { defineMock, defineResource } from 'mockdock/vite'
import { second } from '~/names.js'
let count = 0
export const notes = defineResource('/api/notes', { persist: 'notes.json' })
export default defineMock([
  { url: '/api/users', method: 'GET', body: [__FIRST__, second, import.meta.env.SHOP] },
  { url: '/api/count', body: () => ({ count: ++count }) },
  { url: '/api/echo', body: ({ body }) => body },
  { url: '/api/upload', body: ({ body: { title: [title], file: [file] } }) => [title, file.originalFilename, readFileSync(file.filepath, 'hex')] },
  { url: '/api/login', status: 302, headers: { location: '/api/me', 'set-cookie': ['session=s; Path=/; HttpOnly', 'theme=dark; Path=/'] } },
  { url: '/api/me', body: ({ headers }) => ({ cookies: headers.cookie?.split('; ').filter((pair) => !pair.startsWith('vitest')) ?? [] }) },
  { url: '/api/bytes', type: 'png', body: Buffer.from([0, 255, 128]) },
  { url: '/api/cut', body: 'a long answer', error: { probability: 1, fault: 'truncate' } },
  { url: '/api/ticks', response: (_request, response) => response.write('tick') },
])`

const HEAD = `import axios from 'axios'
import { afterEach, aroundEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { useMocks } from 'mockdock/vite/vitest'
const hasPage = typeof document !== 'undefined'
const dom = hasPage ? navigator.userAgent : ''
const isBrowser = '__vitest_browser__' in globalThis
if (!hasPage) axios.defaults.baseURL = 'http://localhost:3000'
const json = async (url, init) => (await fetch(url, init)).json()
`

const component = `${HEAD}
import { h } from 'preact'
import { cleanup, render } from '@testing-library/preact'
import { renderToString } from 'preact-render-to-string'
import { textFor, UserList, Users } from '~/users.js'
const mocks = useMocks()
afterEach(cleanup)
async function shown(load) {
  if (!hasPage) return renderToString(h(UserList, { text: await textFor(load) })).replace(/<.*?>/g, '')
  const { container } = render(h(Users, { load }))
  await expect.poll(() => container.textContent, { timeout: 20_000 }).not.toBe('Loading')
  return container.textContent
}
describe.for([['fetch', json], ['axios', async (url) => (await axios(url)).data]])('%s', ([, load]) => {
  test('an outage', async () => {
    await mocks.use({ url: '/api/users', status: 500, body: 'Down' })
    expect(await shown(load)).toBe('Failed')
  })
  test('the list', async () => {
    expect(await shown(load)).toBe('Ada Grace north')
  })
})`

const calls = `${HEAD}
const mocks = useMocks()
const early = await json('/api/count')
let inHook, refusal
beforeAll(async () => {
  inHook = await json('/api/count')
  refusal = await mocks.use({ url: '/a' }).catch((error) => error.message)
})
afterEach(() => void vi.useRealTimers())

test('calls outside a test share a sandbox', () => {
  expect([early, inHook]).toEqual([{ count: 1 }, { count: 2 }])
  expect(refusal).toContain('outside a test')
})
let attempts = 0
test('a retry starts again', { retry: 1 }, async () => {
  expect(await json('/api/count')).toEqual({ count: 1 })
  expect(++attempts).toBe(2)
})
const seeded = test.extend({
  seed: [async ({}, use) => {
    await mocks.use({ url: '/api/seeded', body: [1] })
    await use(await json('/api/count'))
  }, { auto: true }],
})
seeded.for([1, 2])('an automatic fixture is part of test %i', { repeats: 1 }, async (_, { seed }) => {
  expect([seed, await json('/api/count'), await json('/api/seeded')]).toEqual([{ count: 1 }, { count: 2 }, [1]])
})
describe('aroundEach', () => {
  aroundEach(async (run) => {
    await json('/api/count')
    await run()
    await json('/api/count')
  })
  test.for([1, 2])('leads into test %i', async () => expect(await json('/api/count')).toEqual({ count: 2 }))
})
const viaFetch = (url, body, init) => json(url, { method: 'POST', body, ...init })
const viaAxios = async (url, body, init) => (await axios.post(url, body, init)).data
describe.for([['fetch', viaFetch], ['axios', viaAxios]])('%s', ([, post]) => {
  test('state is new', async () => {
    await post('/api/notes', '{"text":"é"}', { headers: { 'content-type': 'application/json' } })
    expect(await json('/api/notes')).toEqual([{ id: 1, text: 'é' }])
    expect(await mocks.requests()).toHaveLength(2)
  })
  test('another origin', async () => expect(await post('https://127.0.0.1:2/api/count')).toEqual({ count: 1 }))
  test('options with code', async () => {
    expect(await post('/api/echo', new URLSearchParams({ a: '1' }))).toEqual({ 'a!': '1!' })
  })
  test('an upload', async () => {
    const form = new FormData()
    form.append('title', 'é')
    form.append('file', new File([new Uint8Array([0, 255, 128])], 'a.bin', { type: 'application/octet-stream' }))
    expect(await post('/api/upload', form)).toEqual(['é', 'a.bin', '00ff80'])
  })
  // That XHR never ends one from a real server either.
  test.skipIf(post === viaAxios && dom.includes('jsdom/26'))('an answer that is cut off', () => expect(post('/api/cut')).rejects.toThrow())
  test('cookies, over a redirect', async () => {
    expect(await post('/api/me')).toEqual({ cookies: [] })
    expect(await post('/api/login', 'a')).toEqual({ cookies: ['session=s', 'theme=dark'] })
    if (hasPage) expect(document.cookie.match(/session=s|theme=dark/g)).toEqual(['theme=dark'])
  })
  test('a delay under fake timers', async () => {
    vi.useFakeTimers()
    await mocks.use({ url: '/api/late', delay: 30, body: [1] })
    expect(await post('/api/late')).toEqual([1])
  })
  test('an abort', async () => {
    await mocks.use({ url: '/api/late', delay: 60_000 })
    const controller = new AbortController()
    const call = post('/api/late', 'a', { signal: controller.signal }).catch((error) => error.name)
    await expect.poll(() => mocks.requests()).toHaveLength(1)
    controller.abort()
    expect(await call).toMatch(/AbortError|CanceledError/)
  })
  test('a network fault', async () => {
    await mocks.use({ url: '/api/down', error: { probability: 1, fault: 'reset' } })
    await expect(post('/api/down')).rejects.toThrow(/fetch failed|Network Error|ECONNRESET/)
  })
  test('a call with no mock rejects', async () => {
    await expect(post('/api/nothing')).rejects.toThrow()
    await mocks.clearRequests()
  })
})
test('a blob, over a redirect', async () => {
  await mocks.use({ url: '/api/moved', status: 307, headers: { location: '/api/echo' } })
  expect(await viaFetch('/api/moved', new Blob(['["é"]'], { type: 'application/json' }))).toEqual(['é'])
})
describe.runIf(hasPage)('an XHR', () => {
  function open(url, settings) {
    const xhr = new XMLHttpRequest()
    const events = []
    xhr.open('GET', url)
    for (const type of ['load', 'error', 'timeout', 'abort']) xhr['on' + type] = () => events.push(type)
    const ended = new Promise((resolve) => xhr.addEventListener('loadend', () => resolve(events)))
    Object.assign(xhr, settings).send()
    return { xhr, ended }
  }
  test('keeps the bytes of a blob', async () => {
    const { xhr, ended } = open('/api/bytes', { responseType: 'blob' })
    expect([await ended, xhr.response.type]).toEqual([['load'], 'image/png'])
    const reader = new FileReader()
    await new Promise((resolve) => Object.assign(reader, { onload: resolve }).readAsDataURL(xhr.response))
    expect(reader.result).toBe('data:image/png;base64,AP+A')
  })
  // happy-dom's has no upload events and no timeout.
  test.skipIf(dom.includes('HappyDOM'))('tells of its upload and its download', async () => {
    const seen = new Set()
    const note = (name) => ({ loaded }) => seen.add(name + loaded)
    await axios.post('/api/echo', [1], { onUploadProgress: note('up'), onDownloadProgress: note('down') })
    expect([...seen]).toEqual(expect.arrayContaining(['up3', 'down3']))
  })
  test.skipIf(dom.includes('HappyDOM'))('times out', async () => {
    await mocks.use({ url: '/api/late', delay: 60_000 })
    expect(await open('/api/late', { timeout: 50 }).ended).toEqual(['timeout'])
  })
  test('is aborted', async () => {
    await mocks.use({ url: '/api/late', delay: 60_000 })
    const { xhr, ended } = open('/api/late')
    await expect.poll(() => mocks.requests()).toHaveLength(1)
    xhr.abort()
    expect([await ended, xhr.status]).toEqual([['abort'], 0])
  })
})
test('a Request with a relative URL', async () => expect(await json(new Request('/api/count'))).toEqual({ count: 1 }))
test('what is open when a test ends stays quiet', async () => {
  const reader = (await fetch('/api/ticks')).body.getReader()
  expect(new TextDecoder().decode((await reader.read()).value)).toBe('tick')
  void reader.read()
  await mocks.use({ url: '/api/late', delay: 60_000 })
  void fetch('/api/late')
})
test.concurrent('a concurrent test that makes no call', () => expect(mocks).toHaveProperty('use'))
describe.concurrent.skipIf(isBrowser)('concurrent tests', () => {
  beforeEach(() => json('/api/count'))
  seeded.for([1, 2, 3])('have a sandbox each: %i', async (id) => {
    await mocks.use({ url: '/api/own', delay: 40 - id * 10, body: [id] })
    expect([await json('/api/own'), (await axios('/api/count')).data]).toEqual([[id], { count: 3 }])
  })
})
test('calls in a row, while fake timers run out', async () => {
  vi.useFakeTimers()
  await mocks.use({ url: '/api/late', delay: 30, body: [1] })
  for (const round of [1, 2, 3]) {
    const call = json('/api/late')
    await vi.advanceTimersByTimeAsync(round * 600_000)
    await vi.runAllTimersAsync()
    expect(await call).toEqual([1])
  }
})
test("cookies stay out of a call with credentials: 'omit'", async () => {
  await json('/api/login')
  expect(await json('/api/me', { credentials: 'omit' })).toEqual({ cookies: [] })
})
test.for([1, 2])('an answer that may be cached is not kept for test %i', async (id) => {
  await mocks.use({ url: '/api/kept', headers: { 'cache-control': 'max-age=600' }, body: [id] })
  expect(await json('/api/kept')).toEqual([id])
})`

const passing = `${HEAD}
const mocks = useMocks({ onUnmocked: 'pass' })
test('a call with no mock goes out', async () => {
  expect(await json(import.meta.env.VITE_BACKEND + '/real', { method: 'POST', body: 'a' })).toEqual({ real: 'a' })
  expect((await axios.post(import.meta.env.VITE_BACKEND + '/real', 'b')).data).toEqual({ real: 'b' })
  expect(await json(import.meta.env.VITE_BACKEND + '/api/count')).toEqual({ count: 1 })
  expect((await mocks.requests()).map(({ url }) => url)).toEqual(['/real', '/real', '/api/count'])
})`

const failing = `${HEAD}
useMocks()
test('awaited', () => json('/api/user'))
test('swallowed', () => axios.post('/api/users').catch(() => {}))
test.concurrent('concurrent', () => json('/api/user').catch(() => {}))
test('not awaited', () => void fetch('/api/user'))`

export const VITEST_APP = {
  'vite.config.js': config,
  'vitest.config.js': vitestConfig,
  'bare.config.js': 'export default {}',
  'setup.js': `import { useMocks } from 'mockdock/vite/vitest'\nuseMocks()`,
  'mock/app.mock.ts': mocks,
  'src/names.js': `export const second = 'Grace'`,
  'src/users.js': `import { h } from 'preact'
import { useEffect, useState } from 'preact/hooks'
export const textFor = (load) => load('/api/users').then((names) => names.join(' '), () => 'Failed')
export const UserList = ({ text }) => h('p', null, text)
export function Users({ load }) {
  const [text, setText] = useState('Loading')
  useEffect(() => void textFor(load).then(setText), [])
  return h(UserList, { text })
}`,
  'passing/component.test.js': component,
  'passing/calls.test.js': calls,
  'passing/pass.test.js': passing,
  'failing/unmocked.test.js': failing,
}
