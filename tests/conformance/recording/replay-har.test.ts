import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { Control } from '../../harness/control.ts'
import { forEachHost, forSourceAndBuilt, readTree, typed, useApp } from '../../harness/index.ts'
import { harEntry, harFile, harHeaders, RECORDINGS } from '../../harness/staging.ts'

const TOKEN = 'a test token'
const SHA1_NAME = `${'5e'.repeat(20)}.json`
const FORM = 'application/x-www-form-urlencoded'
const [sequenceFile] = Object.values(
  readTree(join(import.meta.dirname, '../../fixtures/recordings-v2/recordings')),
)

const asBytes = (text: string) => Buffer.from(text).toString('latin1')
const saved = (text: string, mimeType = 'text/plain') => ({ content: { text, mimeType } })
const inChunks = (form: 'hex' | 'base64') =>
  JSON.stringify(
    [gzipSync('[2]').subarray(0, 7), gzipSync('[2]').subarray(7)].map((chunk) => chunk.toString(form)),
  )
const gzipped = (content: object) => ({
  headers: harHeaders({ 'Content-Encoding': 'gzip' }),
  content: { mimeType: 'application/json', ...content },
})
const at = (time: string, entry: object) => ({ startedDateTime: `2026-03-02T${time}`, ...entry })

forSourceAndBuilt('a HAR as real tools save it', (target) => {
  const app = useApp(target, {
    options: { replay: true, prefix: '/api', record: { sequence: true } },
    env: { MOCK_ADMIN_TOKEN: TOKEN },
    // A build warns of what a server only notes.
    tolerate: target.name === 'browser' ? [/entries replay/] : [],
    files: {
      [`${RECORDINGS}/report.json`]: sequenceFile!,
      [`${RECORDINGS}/run/${SHA1_NAME}`]: '{"rows":[1]}',
      [`${RECORDINGS}/run/bodies/sent.json`]: '{"a":1}',
      [`${RECORDINGS}/run/session.har`]: harFile([
        harEntry(
          '/api/attached',
          { content: { size: -1, mimeType: 'application/json', _file: SHA1_NAME } },
          { method: 'POST', postData: { mimeType: 'application/json', text: '', _file: 'bodies/sent.json' } },
        ),
        harEntry('/api/cached', { status: 304, statusText: 'Not Modified', ...saved('cached') }),
        harEntry('/api/form', saved('form'), {
          method: 'POST',
          postData: { mimeType: FORM, text: '', params: [{ name: 'to', value: 'a b@c' }] },
        }),
        harEntry('/api/file', { headers: harHeaders({ 'Content-Length': '1234' }) }, { method: 'HEAD' }),
        harEntry('/api/unsized', {}, { method: 'HEAD' }),
        harEntry('/api/named', {
          headers: harHeaders({
            'X-Port': '港',
            'Content-Disposition': asBytes('attachment; filename="港.txt"'),
          }),
          ...saved('named'),
        }),
        harEntry('/api/cut', { content: { text: '{"rows":[1,', size: 5000, mimeType: 'application/json' } }),
        harEntry('/api/cleaned', { content: { text: '{"a":""}', size: 5000, mimeType: 'application/json' } }),
        harEntry('/api/packed', gzipped({ text: gzipSync('[1]').toString('base64'), encoding: 'base64' })),
        harEntry('/api/polly/hex', gzipped({ text: inChunks('hex') })),
        harEntry('/api/polly/base64', gzipped({ text: inChunks('base64'), encoding: 'base64' })),
        harEntry('/api/polly/bytes', { content: { text: '6f6b', _isBinary: true } }),
        harEntry('/api/polly/list', gzipped({ text: '["cafe","f00d"]' })),
        at('10:00:02Z', harEntry('/api/job', saved('done'))),
        at('10:00:03Z', harEntry('/api/job', { content: { size: -1 } })),
        at('11:00:01+01:00', harEntry('/api/job', { status: 500, ...saved('failed') })),
        at('10:00:00Z', harEntry('/api/job', saved('queued'))),
      ]),
    },
  })

  test('bodies in files beside it are read', async () => {
    expect((await app.post('/api/attached', { json: { a: 1 } })).json).toEqual({ rows: [1] })
    expect(await app.mocked('/api/attached', { method: 'POST', json: { a: 2 } })).toBeUndefined()
  })

  test("Polly's chunks are joined, and a list that only looks like them stays", async () => {
    const names = ['hex', 'base64', 'bytes', 'list']
    const answers = await Promise.all(names.map((name) => app.mocked(`/api/polly/${name}`)))
    expect(answers).toEqual(['[2]', '[2]', 'ok', '["cafe","f00d"]'])
  })

  test('JSON that was cut off is skipped, and a body that is still compressed is unpacked', async () => {
    const answers = await Promise.all(['cut', 'cleaned', 'packed'].map((name) => app.mocked(`/api/${name}`)))
    expect(answers).toEqual([undefined, '{"a":""}', '[1]'])
  })

  test('a 304 with a body is a 200, and a form in params matches', async () => {
    expect(await app.get('/api/cached')).toMatchObject({ status: 200, statusText: 'OK', text: 'cached' })
    expect(await app.mocked('/api/form', { method: 'POST', ...typed(FORM, 'to=a+b%40c') })).toBe('form')
  })

  test('the length of a HEAD and the bytes of a header are as they came', async () => {
    const head = (path: string) => app.request(path, { method: 'HEAD' })
    expect((await head('/api/file')).headers['content-length']).toBe('1234')
    const { status, headers } = await head('/api/unsized')
    expect([status, headers['content-length']]).toEqual([200, undefined])
    expect((await app.get('/api/named')).headers).toMatchObject({
      'x-port': asBytes('港'),
      'content-disposition': asBytes('attachment; filename="港.txt"'),
    })
  })

  test('repeats replay by their times, and a reset starts them again', async () => {
    for (const text of ['queued', 'failed', 'done', 'done']) expect(await app.mocked('/api/job')).toBe(text)
    const control = new Control(app, target.isDeployed ? { authorization: `Bearer ${TOKEN}` } : {})
    // A page has no control API, but a new tab starts afresh.
    await (target.name === 'browser' ? app.restart() : control.json('POST', 'reset'))
    expect(await app.mocked('/api/job')).toBe('queued')
  })

  test('a recording of the second format version replays', async () => {
    const queued = { status: 202, json: { state: 'queued' } }
    const ready = { status: 200, bytes: Buffer.from([0, 255]) }
    for (const step of [queued, queued, { status: 503, text: 'busy' }, ready, ready])
      expect(await app.get('/api/report?id=7')).toMatchObject(step)
  })
})

forEachHost('a HAR with no proxy or prefix', (host) => {
  const app = useApp(host, {
    options: { replay: true },
    files: {
      'other/outside.txt': 'private',
      [`${RECORDINGS}/safari.har`]: harFile([
        harEntry('/', saved('frozen', 'text/html')),
        harEntry('/main.js', saved('frozen', 'text/javascript')),
        harEntry('/users', saved('["ada"]', 'application/json')),
        at('10:00:01Z', harEntry('/me', saved('latest'))),
        at('10:00:00Z', harEntry('/me', saved('earlier'))),
        at('10:00:02Z', harEntry('/me', { content: { mimeType: 'text/plain' } })),
      ]),
    },
  })

  test('leaves the app to the host', async () => {
    expect(await app.mocked('/')).toBeUndefined()
    expect(await app.mocked('/main.js')).toBeUndefined()
    expect(await app.mocked('/users', { headers: { 'sec-fetch-dest': 'document' } })).toBeUndefined()
    expect(await app.mocked('/users')).toBe('["ada"]')
  })

  test('gives the latest whole entry, and says what it skips', async () => {
    expect(await app.mocked('/me')).toBe('latest')
    await app.log.waitFor(
      'safari.har: 2 of 6 entries replay',
      "2 of the app's own",
      '1 with no saved body',
      '1 repeating',
    )
  })

  test('reads no body from outside its folder, and waits for one that is missing', async () => {
    // Windows needs a privilege to link a file, but not a folder.
    symlinkSync(app.path('other'), app.path(`${RECORDINGS}/.link`), 'junction')
    const names = ['../../other/outside.txt', app.path('other/outside.txt'), '.link/outside.txt', 'late.txt']
    const entries = names.map((_file, index) => harEntry(`/file/${index}`, { content: { _file } }))
    app.write({ [`${RECORDINGS}/files.har`]: harFile([...entries, harEntry('/ok', saved('ok'))]) })
    await app.log.waitFor('files.har: 1 of 5', '3 with a body file outside', 'missing (Entry 4)')
    expect(await app.mocked('/file/2')).toBeUndefined()

    app.write({ [`${RECORDINGS}/late.txt`]: 'late' })
    await app.log.waitFor('files.har: 2 of 5')
    expect(await app.mocked('/file/3')).toBe('late')
  })
})
