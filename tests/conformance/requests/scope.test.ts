import { expect, test } from 'vitest'
import { type App, forEachHost, forEachTarget, mockFile, startApp, useApp } from '../../harness/index.ts'

const mocksAt = (...urls: string[]) =>
  mockFile(urls.map((url) => `{ url: '${url}', body: 'mock' }`).join(',\n'))
const catchAll = { 'mock/all.mock.ts': mocksAt('/*path') }

async function mockedAmong(app: App, paths: string[]) {
  const mocked = await Promise.all(paths.map((path) => app.mocked(path)))
  return paths.filter((_, index) => mocked[index] === 'mock')
}

forEachTarget('prefix', (target) => {
  const app = useApp(target, {
    files: {
      'mock/inside.mock.ts': mocksAt('/api/a', '/v1/a', '/:first/b'),
      'mock/outside.mock.ts': mocksAt('/elsewhere/a'),
    },
    options: { prefix: ['/api', '^/v\\d+/'] },
    tolerate: [/\/elsewhere\/a/],
  })

  test('only paths under a prefix are mocked, and ^ starts a RegExp', async () => {
    const inside = ['/api/a', '/v1/a', '/api/b', '/v22/b']
    expect(await mockedAmong(app, [...inside, '/vx/b', '/other/b', '/elsewhere/a'])).toEqual(inside)
  })

  test('a mock outside every prefix gets a warning at load, and no other does', async () => {
    expect(await app.log.waitFor('/elsewhere/a', 'mock/outside.mock.ts')).toContain('prefix')
    expect(app.log.text).not.toMatch(/inside\.mock\.ts.*prefix/)
  })
})

forEachHost('scope', (host) => {
  test('with no prefix and no proxy any mock answers, and the page is served otherwise', async () => {
    const app = await startApp(host, { files: { 'mock/a.mock.ts': mocksAt('/users') } })
    expect((await app.get('/users', { accept: 'text/html' })).text).toBe('mock')
    expect((await app.get('/about', { accept: 'text/html' })).text).toContain('host page')
  })

  test('a prefix adds to the proxy contexts', async () => {
    const app = await startApp(host, { files: catchAll, proxy: ['/api'], options: { prefix: '/extra' } })
    expect(await mockedAmong(app, ['/api/a', '/extra/a', '/other/a'])).toEqual(['/api/a', '/extra/a'])
  })

  test('enabled: false turns the plugin off', async () => {
    const app = await startApp(host, {
      files: { ...catchAll, 'mock/loud.mock.ts': `console.log('mock file ran')` },
      proxy: ['/api'],
      options: { enabled: false },
    })
    expect((await app.get('/api/a')).text).toBe('backend')
    expect(app.log.text).not.toMatch(/mock file ran|\[mockdock\]/)
  })

  test('a foreign Host is refused before any mock answers', async ({ skip }) => {
    skip(host.name === 'rsbuild1', 'Rsbuild 1 has no host check')
    const server = `{ allowedHosts: ['dev.example'] }`
    const app = await startApp(host, { files: catchAll, server, tolerate: [/host/i] })
    expect((await app.get('/api/a', { host: 'dev.example' })).text).toBe('mock')
    expect(await app.get('/api/a', { host: 'foreign.example' })).toMatchObject({
      status: 403,
      mock: undefined,
    })
  })
})

interface ProxyForm {
  form: string
  kinds: string[]
  proxy: string
  inside: string[]
  outside: string[]
}

const forms: ProxyForm[] = [
  {
    form: 'prefix and ^RegExp keys, tested with the query',
    kinds: ['vite'],
    proxy: String.raw`{ '/text': backend, '/rewritten': { target: backend, rewrite: () => '/' }, '^/v\\d/': backend, '^/q\\?proxy=1': backend }`,
    inside: ['/text/a', '/textual', '/rewritten/a', '/v1/a', '/q?proxy=1'],
    outside: ['/other', '/vx/a', '/q?proxy=0'],
  },
  {
    form: 'a list with a prefix, a glob, an array, a function and pathFilter',
    kinds: ['rspack', 'rsbuild'],
    proxy: `[
      { [filter]: '/text', target: backend },
      { [filter]: '/glob/**/*.json', target: backend },
      { [filter]: ['/one', '/two'], target: backend },
      { [filter]: ['/some/**', '!/some/not/**'], target: backend },
      { [filter]: (path, req) => path.endsWith('.do') && req.method === 'GET', target: backend },
    ]`,
    inside: ['/text/a', '/glob/a/b.json', '/glob/a/b.json?x=1', '/one/a', '/two', '/some/a', '/x/run.do'],
    outside: ['/other', '/glob/a/b.xml', '/some/not/a'],
  },
  {
    form: 'an entry that is a function',
    kinds: ['rspack'],
    proxy: `[() => ({ context: ['/made'], target: backend })]`,
    inside: ['/made/a'],
    outside: ['/other'],
  },
  {
    form: 'a record',
    kinds: ['rsbuild'],
    proxy: `{ '/text': backend, '/object': { target: backend }, '/glob/**/*.json': backend }`,
    inside: ['/text/a', '/object/a', '/glob/a/b.json'],
    outside: ['/other', '/glob/a/b.xml'],
  },
  {
    form: 'one object',
    kinds: ['rsbuild1'],
    proxy: `{ context: ['/one'], target: backend }`,
    inside: ['/one/a'],
    outside: ['/other', '/context', '/target'],
  },
]

forEachHost('proxy forms', (host) => {
  // http-proxy-middleware 3 renamed `context`.
  const filter = ['rspack', 'rsbuild'].includes(host.name) ? 'pathFilter' : 'context'
  const applies = ({ kinds }: ProxyForm) => kinds.includes(host.kind) || kinds.includes(host.name)

  test.for(forms.filter(applies).map((form) => [form.form, form] as const))(
    '%s',
    async ([, { proxy, inside, outside }]) => {
      const server = `{ proxy: ${proxy.replaceAll('[filter]', filter)} }`
      const app = await startApp(host, { files: catchAll, server })
      expect(await mockedAmong(app, [...inside, ...outside])).toEqual(inside)

      // The host agrees on what its proxy covers, and the proxy still works.
      for (const path of [...inside, ...outside]) {
        const { text } = await app.get(path, { 'x-mock-skip': 'true' })
        expect(text === 'backend', path).toBe(inside.includes(path))
      }
    },
  )

  test.runIf(host.name === 'rsbuild')('an entry with no filter covers everything', async () => {
    const server = `{ proxy: [{ pathFilter: '/api', target: backend }, { target: backend }] }`
    const app = await startApp(host, { files: catchAll, server })
    expect(await app.mocked('/anything')).toBe('mock')
  })
})
