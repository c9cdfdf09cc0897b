import { describe, expect, test } from 'vitest'
import { forEachTarget, mockFile, useApp } from '../../harness/index.ts'

const files = {
  'mock/bodies.mock.ts': mockFile(
    `
    { url: '/api/big', body: { id: 9007199254740993n } },
    { url: '/api/big-patched', body: { id: 9007199254740993n }, patch: { next: 9007199254740995n } },
    { url: '/api/long-patched', body: '{"rate":0.12345678901234567890123}', patch: (body) => { body.a = 1 } },
    { url: '/api/charset', headers: labelled, body: ({ query }) => query.text },
    { url: '/api/charset-stream', headers: labelled, body: ({ query }) => [...query.text].values() },
    { url: '/api/charset-type', type: 'text/csv; charset=iso-8859-1', body: 'é' },
    { url: '/api/charset-written', type: 'text/csv; charset=iso-8859-1', response: (req, res) => res.end('é') },
    { url: '/api/params', body: new URLSearchParams({ a: 'é 1' }) },
    { url: '/api/params-cached', cache: true, body: () => new URLSearchParams({ n: calls++ }) },
    { url: '/api/form', body: form },
    { url: '/api/form-typed', type: 'multipart/form-data', cache: true, body: form },
    { url: '/api/blob', body: new Blob(['a'], { type: 'text/x-own' }) },
    { url: '/api/blob-typed', type: 'json', body: new File(['1'], 'a', { type: 'text/x-own' }) },
    { url: '/api/items/async', headers: labelled, async *body() { yield* items } },
    { url: '/api/items/sync', headers: labelled, *body() { yield* items } },
    { url: '/api/items/web', headers: labelled, body: () => new ReadableStream({ start(to) { items.forEach((item) => to.enqueue(item)); to.close() } }) },
    { url: '/api/short', type: 'ndjson', body: () => items.values() },
    { url: '/api/once', body: items.values() },
    { url: '/api/events', type: 'text/event-stream', body: ({ body }) => body.values() },
    { url: '/api/returns', status: 201, response: () => ({ n: 1 }) },
    { url: '/api/returns-async', response: async ({ query }) => query },
    { url: '/api/returns-null', response: () => null },
    { url: '/api/returns-response', response: () => Response.json([1], { status: 202 }) },
    { url: '/api/returns-patched', response: () => ({ n: 1 }), patch: { m: 2 } },
    { url: '/api/returns-timer', response: (...args) => setTimeout(() => args[1].end('later'), 5) },
    { url: '/api/pulls', response(req, res) {
      let text = ''
      req.on('readable', () => { for (let chunk; (chunk = req.read()); ) text += chunk }).on('end', () => res.end(text))
    } },
    { url: '/api/silent', response: (req, res) => ({ n: 1 }) },
  `,
    `import { items, labelled } from './items'
    let calls = 0
    const form = new FormData()
    form.append('name', 'é')
    form.append('file', new Blob(['abc'], { type: 'text/csv' }), 'a.csv')
    // Spares the test the ten seconds.
    const { setTimeout: wait } = globalThis
    const setHurried = (run, delay, ...rest) =>
      wait(run, delay === 10_000 && String(run).includes('stalled') && globalThis.hurry ? 1 : delay, ...rest)
    Object.assign(globalThis, { setTimeout: setHurried })`,
  ),
  'mock/items.ts': `export const labelled = ({ query }) => ({ 'Content-Type': query.type })
    export const items = [{ a: 'x\\ny' }, { id: 9007199254740993n }]`,
  'mock/node.mock.ts': mockFile(
    `{ url: '/api/items/node', headers: labelled, body: () => Readable.from(items) }`,
    `import { Readable } from 'node:stream'
    import { items, labelled } from './items'`,
  ),
  'mock/hurry.mock.ts': mockFile(`{ url: '/api/hurry', body: () => (globalThis.hurry = !globalThis.hurry) }`),
}

const LINES = ['{"a":"x\\ny"}', '{"id":9007199254740993}']

forEachTarget('kinds of body', (target) => {
  const app = useApp(target, { files, needNode: ['mock/node.mock.ts'], proxy: ['/api'] })
  const get = (path: string, query: Record<string, string>) =>
    app.get(`/api/${path}?${new URLSearchParams(query)}`)

  test.each([
    ['big', '{"id":9007199254740993}'],
    ['big-patched', '{"id":9007199254740993,"next":9007199254740995}'],
    ['long-patched', '{"rate":0.12345678901234567890123,"a":1}'],
  ])('%s keeps its digits', async (name, text) => expect((await app.get(`/api/${name}`)).text).toBe(text))

  describe('text and its charset agree', () => {
    test.each([
      ['iso-8859-1', 'aé', 'iso-8859-1', '61e9'],
      ['Shift_JIS', '港a', 'Shift_JIS', '8d6061'],
      ['utf-16', 'ab', 'utf-16', 'fffe61006200'],
      ['iso-8859-1', '港é', 'utf-8', 'e6b8afc3a9'],
      ['unheard-of', 'é', 'utf-8', 'c3a9'],
    ])('%s: %s', async (charset, text, label, hex) => {
      for (const path of ['charset', 'charset-stream']) {
        const { headers, bytes } = await get(path, { type: `text/plain; charset=${charset}`, text })
        expect([headers['content-type'], bytes.toString('hex')]).toEqual([
          `text/plain; charset=${label}`,
          hex,
        ])
      }
    })

    test('in type, and from middleware', async () => {
      expect((await app.get('/api/charset-type')).bytes.toString('hex')).toBe('e9')
      expect(await app.get('/api/charset-written')).toMatchObject({
        headers: { 'content-type': 'text/csv; charset=utf-8' },
        text: 'é',
      })
    })

    test('or else a stream that has begun is cut off', async () => {
      await expect(
        get('charset-stream', { type: 'text/plain; charset=latin1', text: 'é港' }),
      ).rejects.toThrow(/aborted|hang up/)
      await app.log.waitFor('charset=latin1 cannot hold')
    })
  })

  test('URLSearchParams and a Blob bring their type, unless the mock has one', async () => {
    expect(await app.get('/api/params')).toMatchObject({
      headers: { 'content-type': 'application/x-www-form-urlencoded;charset=UTF-8' },
      text: 'a=%C3%A9+1',
    })
    for (let call = 0; call < 2; call++) expect((await app.get('/api/params-cached')).text).toBe('n=0')
    expect((await app.get('/api/blob')).headers['content-type']).toBe('text/x-own')
    expect((await app.get('/api/blob-typed')).headers['content-type']).toContain('application/json')
  })

  test.each(['form', 'form-typed'])('%s is multipart', async (name) => {
    const form = await (await fetch(`${app.url}/api/${name}`)).formData()
    const file = form.get('file') as File
    expect([form.get('name'), file.name, file.type, await file.text()]).toEqual([
      'é',
      'a.csv',
      'text/csv',
      'abc',
    ])
  })

  describe('a stream of objects', () => {
    test.each(['async', 'sync', 'node', 'web'])(
      'from a %s source has one line or event each',
      async (source) => {
        expect((await get(`items/${source}`, { type: 'application/x-ndjson' })).text).toBe(
          `${LINES.join('\n')}\n`,
        )
        expect((await get(`items/${source}`, { type: 'text/event-stream' })).text).toBe(
          LINES.map((line) => `data: ${line}\n\n`).join(''),
        )
      },
    )

    test('is set apart under every name for JSON lines', async () => {
      for (const name of [
        'ndjson',
        'jsonl',
        'x-jsonlines',
        'json-lines',
        'stream+json',
        'fhir+ndjson',
        'X-NDJSON; charset=utf-8',
      ])
        expect((await get('items/sync', { type: `application/${name}` })).text).toBe(`${LINES.join('\n')}\n`)
      expect((await get('items/sync', { type: 'application/json-seq' })).text).toBe(
        `\x1e${LINES.join('\n\x1e')}\n`,
      )
      expect((await app.get('/api/short')).headers['content-type']).toBe('application/x-ndjson')
    })

    test.each([
      [[{ event: 'tick', id: 1, data: { n: 1 } }], 'event: tick\nid: 1\ndata: {"n":1}\n\n'],
      [[{ data: 1, more: 2 }], 'data: {"data":1,"more":2}\n\n'],
      [['a\nb', '[DONE]'], 'data: a\ndata: b\n\ndata: [DONE]\n\n'],
      [[': hi\n\n', 'data: ', 'a', '\n', '\n', 'b'], ': hi\n\ndata: a\n\ndata: b\n\n'],
      ['data: a\n\n'.split(''), 'data: a\n\n'],
      [['\n', { a: 1 }, '\n', 'data: b\n\n'], '\ndata: {"a":1}\n\n\ndata: b\n\n'],
      [['The', 'data', ':'], 'data: The\n\ndata: data\n\ndata: :\n\n'],
    ])('of events takes %j', async (json, text) => {
      expect((await app.post('/api/events', { json })).text).toBe(text)
    })

    test('that is spent says so', async () => {
      await app.get('/api/once')
      expect((await app.get('/api/once')).status).toBe(500)
      await app.log.waitFor('already read')
    })
  })

  describe('response', () => {
    test.each([
      ['returns', 201, '{"n":1}'],
      ['returns-async?a=1', 200, '{"a":"1"}'],
      ['returns-null', 200, 'null'],
      ['returns-response', 202, '[1]'],
      ['returns-patched', 200, '{"n":1,"m":2}'],
      ['returns-timer', 200, 'later'],
    ])('%s answers', async (path, status, text) => {
      expect(await app.get(`/api/${path}`)).toMatchObject({ status, text })
    })

    test('may pull the body with read()', async () => {
      expect((await app.post('/api/pulls', { json: [1] })).text).toBe('[1]')
    })

    test('that sends nothing is named in the log', async () => {
      await app.get('/api/hurry')
      const leaving = new AbortController()
      const waiting = app.request('/api/silent', { signal: leaving.signal })
      await app.log.waitFor('GET /api/silent', 'mock/bodies.mock.ts', 'sent nothing for 10 s. Call res.end()')
      leaving.abort()
      await expect(waiting).rejects.toThrow('aborted')
      await app.get('/api/hurry')
    })
  })
})
