import { createHash } from 'node:crypto'
import { join } from 'node:path'
import querystring from 'node:querystring'
import { parse } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { mockFile, readTree } from '../../harness/index.ts'
import { useChromium } from '../chromium.ts'
import { StaticSite, useSite } from './site.ts'

const QUERY = 'a=1&a=2&b[c]=x+y&d&e=%zz%E4%BD%A0&f=1=2'
const answer = (name, body, preamble = '') => ({
  [`mock/${name}.mock.ts`]: mockFile(`{ url: '/api/${name}', body: ${body} }`, preamble),
})
const manifest = (fields) => JSON.stringify({ version: '1.0.0', ...fields })

const project = {
  alias: { '@': 'src' },
  define: {
    __VERSION__: '"1.2"',
    __SUM__: '1 + 2',
    __UNUSED__: '"secret-define"',
    'process.env.REGION': '"eu"',
  },
  env: { SHOWN: 'shown', TAKEN: 'taken', IMPORTED: 'imported', DEAD: 'secret-dead', TOKEN: 'secret-token' },
  options: `{ cookiesOptions: { keys: ['secret-key'] }, cors: { origin: () => true },
    formidableOptions: { uploadDir: '/tmp/secret-uploads', filter: () => true } }`,
  files: {
    '.env': 'VITE_A=a\nVITE_B=b\nVITE_OTHER=secret-vite',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "#lib/*": ["./lib/*"] } } }',
    'settings.json': '{ "title": "Shop", "password": "secret-field" }',
    'src/label.ts': `export default 'aliased ' + __VERSION__`,
    'lib/types.ts': 'export interface Row {}\nexport const size = 3',
    'lib/index.ts': `import { readFileSync } from 'node:fs'
      export { Row, size } from './types'
      export const unused = () => readFileSync(process.env.DEAD)`,
    'lib/old.cjs': `module.exports = { kind: 'cjs', folder: __dirname }`,
    'lib/slow.ts': `export const value = await new Promise((done) => setTimeout(done, 5, 'awaited'))\nexport const other = 1`,
    'mock/data/ids.yaml': 'id: 12345678901234567890',
    'mock/data/rows.csv': Buffer.from('\ufeffname\né\n', 'utf16le'),
    'mock/data/dot.svg': '<svg/>',
    'mock/texts/en.json': '{ "hi": "hello" }',
    'mock/texts/fr.json': '{ "hi": "salut" }',
    'node_modules/dual/package.json': manifest({
      exports: { browser: './browser.js', default: './node.js' },
    }),
    'node_modules/dual/node.js': `require('node:fs'); module.exports = 'for Node'`,
    'node_modules/dual/browser.js': `/*! dual's licence */
      try { require('fs') } catch {}
      module.exports = Buffer.from('for browsers').toString() + (process.env.TOKEN ?? '') + (global.nothing ?? '')`,
    ...answer(
      'paths',
      '[label, size, title, old, dual, __SUM__, missing ?? "undefined", new NotFound().constructor.name]',
      `import label from '@/label'
      import { size, missing, type Row } from '#lib/index'
      import type { Stats } from 'node:fs'
      import { IncomingMessage } from 'node:http'
      import { title } from '../settings.json'
      import old from '../lib/old.cjs'
      import dual from 'dual'
      class NotFound { request?: IncomingMessage }`,
    ),
    ...answer(
      'data',
      '{ ids, rows, raw, dot }',
      `import ids from './data/ids.yaml'
      import rows from './data/rows.csv'
      import raw from './data/ids.yaml?raw'
      import dot from './data/dot.svg'`,
    ),
    ...answer(
      'many',
      `async ({ query }) => [
        import.meta.glob('./texts/*.json', { eager: true, import: 'hi' }),
        await import.meta.glob('./texts/*.json', { import: 'hi' })['./texts/fr.json'](),
        require.context('./texts', false, /json$/).keys(),
        (await import('./texts/' + query.lang + '.json')).hi,
        require(\`./texts/\${query.lang}\`).hi,
        await import('./texts/' + query.lang + 'x.json').catch((error) => error.code),
        (await import('../lib/old.cjs')).kind,
        (await import('../lib/slow')).value,
      ]`,
    ),
    'node_modules/patient/package.json': manifest({ type: 'module' }),
    'node_modules/patient/index.js': `export * from './wait.js'`,
    'node_modules/patient/wait.js': `export const value = await new Promise((done) => setTimeout(done, 5, 'waited'))`,
    ...answer('awaited', 'value', `import { value } from '../lib/slow'`),
    ...answer('patient', 'value', `import { value } from 'patient'`),
    ...answer('throws', '1', `if (typeof document === 'object') throw new Error('no pages')`),
    ...answer(
      'place',
      `[import.meta.url, __filename, path.join(dirname(fileURLToPath(import.meta.url)), '..', 'x.txt'), path.resolve('a'), path.parse('a.txt').dir]`,
      `import path, { dirname } from 'node:path'\nimport { fileURLToPath } from 'url'`,
    ),
    ...answer(
      'env',
      `() => [import.meta.env.VITE_A, VITE_B, process.env.SHOWN, TAKEN, env.IMPORTED, process.env.REGION,
        Object.keys(process.env).sort(), Object.keys(import.meta.env).sort()]`,
      `import { env } from 'node:process'\nconst { VITE_B } = import.meta.env\nconst { env: { TAKEN } } = process`,
    ),
    ...answer(
      'node',
      `async () => {
        const order = []
        setImmediate(() => order.push('immediate'))
        process.nextTick(() => order.push('tick'))
        const timer = setInterval(() => order.push('never'), 1).unref()
        clearInterval(timer)
        const emitter = new EventEmitter()
        setTimeout(() => emitter.emit('done', 'heard'), 5)
        order.push(...(await once(emitter, 'done')), await sleep(1, 'slept'), global === globalThis)
        return { order, token: Buffer.from('??>>').toString('base64url'), back: Buffer.from('Pz8-Pg', 'base64url').toString(),
          query: querystring.parse('${QUERY}'), url: parse('/a?${QUERY}', true).query,
          text: querystring.stringify({ a: [1, 'é '], b: null }),
          random: [crypto.randomUUID(), nodeCrypto.randomUUID(), nodeCrypto.randomBytes(4).toString('hex'), nodeCrypto.randomInt(5, 6)] }
      }`,
      `import nodeCrypto from 'crypto'
      import { EventEmitter, once } from 'node:events'
      import querystring from 'node:querystring'
      import { setTimeout as sleep } from 'node:timers/promises'
      import { parse } from 'node:url'`,
    ),
    ...answer('bytes', '({ body }) => [Buffer.isBuffer(body), body.readUInt16BE(0)]'),
    ...answer('outer', `async () => 'got ' + await (await fetch(location.origin + '/api/outer')).text()`),
    'mock/server.mock.ts': `import { http, HttpResponse } from 'msw'
      import { setupServer } from 'msw/node'
      export const server = setupServer(http.get('/api/msw-node', () => HttpResponse.json('node')))`,
    'mock/worker.mock.ts': `import { http, HttpResponse } from 'msw'
      import { setupWorker } from 'msw/browser'
      export const worker = setupWorker(http.get('/api/msw-browser', () => HttpResponse.json('browser')))`,
  },
}

const open = useChromium()
const site = useSite(project)

async function ask(...calls) {
  const page = await open(site.url)
  // As on plain HTTP.
  await page.evaluate(() => delete (Crypto.prototype as any).randomUUID)
  const texts = await page.evaluate(
    (calls) => Promise.all(calls.map(async (call) => (await fetch(...([call].flat() as [string]))).text())),
    calls,
  )
  return texts.map((text) => (/^[[{"]/.test(text) && !/\d{20}/.test(text) ? JSON.parse(text) : text))
}

test('imports mean what they mean in dev, and packages get their entry for browsers', async () => {
  expect(await ask('/api/paths', '/api/data', '/api/many?lang=en', '/api/place')).toEqual([
    ['aliased 1.2', 3, 'Shop', { kind: 'cjs', folder: '/lib' }, 'for browsers', 3, 'undefined', 'NotFound'],
    '{"ids":{"id":12345678901234567890},"rows":[{"name":"é"}],"raw":"id: 12345678901234567890","dot":"data:image/svg+xml;base64,PHN2Zy8+"}',
    [
      { './texts/en.json': 'hello', './texts/fr.json': 'salut' },
      'salut',
      ['./en.json', './fr.json'],
      'hello',
      'hello',
      'MODULE_NOT_FOUND',
      'cjs',
      'awaited',
    ],
    ['file:///mock/place.mock.ts', '/mock/place.mock.ts', '/x.txt', '/a', ''],
  ])
})

test('a file may await, and one that throws stops no other', async () => {
  expect(
    await ask('/api/patient', '/api/awaited', '/api/throws', '/api/msw-node', '/api/msw-browser'),
  ).toEqual(['waited', 'awaited', 'no such file', 'node', 'browser'])
})

test("Node's small modules and globals answer as in Node", async () => {
  const post = { method: 'POST', headers: { 'content-type': 'application/octet-stream' }, body: '\x01\x02' }
  const uuid = expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
  expect(await ask('/api/node', ['/api/bytes', post])).toEqual([
    {
      order: ['tick', 'immediate', 'heard', 'slept', true],
      token: Buffer.from('??>>').toString('base64url'),
      back: '??>>',
      query: { ...querystring.parse(QUERY.replace('%zz%E4%BD%A0', '')), e: '%zz你' },
      url: { ...parse(`/a?${QUERY}`, true).query, e: '%zz你' },
      text: querystring.stringify({ a: [1, 'é '], b: null }),
      random: [uuid, uuid, expect.stringMatching(/^[\da-f]{8}$/), 5],
    },
    [true, 258],
  ])
})

test("a mock's own fetch goes to the network", async () => {
  expect(await ask('/api/outer')).toEqual(['got no such file'])
})

test('only the env values that are read by name go in, and the log says which', async () => {
  expect(await ask('/api/env')).toEqual([
    [
      'a',
      'b',
      'shown',
      'taken',
      'imported',
      'eu',
      ['IMPORTED', 'SHOWN', 'TAKEN'],
      ['BASE_URL', 'DEV', 'MODE', 'PROD', 'SSR', 'VITE_A', 'VITE_B'],
    ],
  ])
  expect(site.output).toContain('process.env: IMPORTED, SHOWN, TAKEN.')
  expect(site.output).toContain('mock/env.mock.ts:6 uses process.env as a whole')
  expect(site.output).toContain('mock/env.mock.ts:6 uses import.meta.env as a whole')
})

test('the output holds no secret and no path, and its licences lie beside it', () => {
  const files = Object.entries(readTree(join(site.root, 'dist')))
  const holding = (text) => files.filter((file) => file.join().includes(text)).map(([name]) => name)
  for (const text of ['secret-', join(import.meta.dirname, '../../..'), 'sourceMappingURL'])
    expect(holding(text), text).toEqual([])
  expect(holding("dual's licence")).toEqual([expect.stringMatching(/^mockdock\/.*\.js\.LEGAL\.txt$/)])
})

test('a build in another folder gives the same bytes', async () => {
  const twin = new StaticSite(project)
  onTestFinished(() => twin.dispose())
  expect(await twin.build()).toBe(0)
  const hashes = ({ root }) =>
    Object.entries(readTree(join(root, 'dist'))).map(([name, text]) => [
      name,
      createHash('md5').update(text).digest('hex'),
    ])
  expect(hashes(twin)).toEqual(hashes(site))
})
