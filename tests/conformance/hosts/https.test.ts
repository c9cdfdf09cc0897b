import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { connect, type OutgoingHttpHeaders } from 'node:http2'
import { get } from 'node:https'
import { generate } from 'selfsigned'
import { expect, onTestFinished, test } from 'vitest'
import { forEachHost, mockFile, multipart, useApp } from '../../harness/index.ts'
import { openSocket } from '../../harness/socket.ts'

const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
  algorithm: 'sha256',
  extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
})

const files = {
  'mock/secure.mock.ts': mockFile(`
    {
      url: '/api/echo/:id',
      status: 201,
      statusText: 'Made',
      cookies: { session: ['1', { secure: true }] },
      body: ({ params, query, body, getCookie }) => ({ params, query, body, cookie: getCookie('a') }),
    },
    { url: '/api/hop-by-hop', headers: { Connection: 'keep-alive', 'Transfer-Encoding': 'chunked' }, body: 'sent' },
    { url: '/api/stream', body: () => new Blob(['a', 'b']).stream() },
    { url: '/api/events', response: (req, res) => void createSSEStream(req, res).end({ data: 'hi' }) },
    { url: '/api/picky', validator: { body: { never: true } } },
    { url: '/api/next', response: (req, res, next) => next() },
    { url: '/api/socket', ws: true, setup: (wss) => wss.on('connection', (socket) => socket.send('hello')) },
  `),
}

const jsonType = { 'content-type': 'application/json' }

forEachHost(
  'HTTPS and HTTP/2',
  (host) => {
    // Up to Vite 6, a proxy turns HTTP/2 off.
    const canProxy = !['vite5', 'vite6'].includes(host.name)
    const app = useApp(host, {
      files,
      ...(canProxy && { proxy: ['/api'] }),
      server: JSON.stringify({ https: { cert, key }, allowedHosts: ['listed.test'] }),
    })

    /** Sends a GET, or a POST of `chunks`, over HTTP/2. */
    async function send(path: string, headers: OutgoingHttpHeaders = {}, chunks?: (string | Buffer)[]) {
      const session = connect(`https://127.0.0.1:${app.port}`, { ca: cert })
      onTestFinished(() => session.destroy())
      const stream = session.request({ ':path': path, ':method': chunks ? 'POST' : 'GET', ...headers })
      for (const chunk of chunks ?? []) stream.write(chunk)
      stream.end()
      const [head] = await once(stream, 'response')
      return {
        status: head[':status'],
        headers: head,
        text: Buffer.concat(await stream.toArray()).toString(),
      }
    }

    test('a mock reads and answers an HTTP/2 request', async () => {
      const reply = await send('/api/echo/1?q=2', { ...jsonType, cookie: 'a=3' }, ['{"b"', ':4}'])
      expect(JSON.parse(reply.text)).toEqual({
        params: { id: '1' },
        query: { q: '2' },
        body: { b: 4 },
        cookie: '3',
      })
      expect(reply.status).toBe(201)
      expect(reply.headers['set-cookie'][0]).toMatch(/^session=1;.*secure/i)
    })

    test('the inspector shows both sides of an HTTP/2 exchange', async () => {
      const { text } = await send('/api/echo/seen', jsonType, ['{"name":', '"Zoë"}'])
      const [{ id }] = JSON.parse((await send('/__mock/api/requests?path=/api/echo/seen')).text)
      expect(JSON.parse((await send(`/__mock/api/requests/${id}`)).text)).toMatchObject({
        status: 201,
        body: { name: 'Zoë' },
        responseHeaders: { 'x-mock-name': 'mock/secure.mock.ts' },
        responseBody: { text },
      })
    })

    test('a multipart body is read, though HTTP/2 need not give its length', async () => {
      const { headers, body } = await multipart(['a', '1'])
      expect(JSON.parse((await send('/api/echo/1', headers, [body])).text).body).toEqual({ a: ['1'] })
    })

    test.for([
      ['hop-by-hop', /^sent$/],
      ['stream', /^ab$/],
      ['events', /data: ?hi\n\n$/],
    ] as const)('%s works over HTTP/2', async ([name, text]) => {
      expect(await send(`/api/${name}`)).toMatchObject({ status: 200, text: expect.stringMatching(text) })
    })

    test('malformed JSON is a 400', async () => {
      expect((await send('/api/echo/1', jsonType, ['{'])).status).toBe(400)
      await app.log.waitFor('/api/echo/1 400')
    })

    test.runIf(canProxy).for(['picky', 'next', 'unknown'])(
      'a body for /api/%s is forwarded once',
      async (name) => {
        const large = JSON.stringify({ text: randomBytes(300_000).toString('hex') })
        for (const chunks of [['{ "a" : 1.0 }'], ['{ "a" ', ': 1.0 }'], [], [large]]) {
          const sent = chunks.join('')
          for (const length of [{}, { 'content-length': sent.length }]) {
            expect((await send(`/api/${name}`, { ...jsonType, ...length }, chunks)).text).toBe('backend')
            expect(app.backend.last.body.length).toBe(sent.length)
            expect(app.backend.last.body.toString() === sent).toBe(true)
          }
        }
      },
    )

    test('HTTP/1.1 over TLS is served too', async () => {
      const [res] = await once(
        get(`https://127.0.0.1:${app.port}/api/echo/1`, { ca: cert, agent: false }),
        'response',
      )
      expect(res.resume()).toMatchObject({ httpVersion: '1.1', statusCode: 201, statusMessage: 'Made' })
    })

    test('a foreign page gets no mock socket', async () => {
      const open = (origin: string) =>
        openSocket(`wss://127.0.0.1:${app.port}/api/socket`, { ca: cert, origin })
      await expect(open('https://foreign.test')).rejects.toThrow('403')
      await app.log.waitFor('"https://foreign.test" is not allowed')
      expect(await (await open('https://listed.test')).next()).toBe('hello')
    })

    test('the inspector answers to allowedHosts only', async () => {
      expect((await send('/__mock/', { ':authority': 'listed.test' })).status).toBe(200)
      expect((await send('/__mock/', { ':authority': 'other.test' })).status).toBe(403)
    })

    test('ordinary requests and their preflights may name any host', async () => {
      const named = { ':authority': 'other.test' }
      expect((await send('/api/echo/1', named)).status).toBe(201)
      const preflight = {
        ':method': 'OPTIONS',
        origin: 'https://localhost',
        'access-control-request-method': 'POST',
      }
      expect((await send('/api/echo/1', { ...named, ...preflight })).status).toBe(204)
    })

    test('a WebSocket mock is served over TLS', async () => {
      const origin = `https://127.0.0.1:${app.port}`
      const socket = await openSocket(`wss://127.0.0.1:${app.port}/api/socket`, { ca: cert, origin })
      expect(await socket.next()).toBe('hello')
    })
  },
  (host) => host.kind === 'vite',
)
