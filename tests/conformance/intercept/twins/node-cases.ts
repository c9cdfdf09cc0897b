import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import { buffer, text } from 'node:stream/consumers'
import axios from 'axios'
import got from 'got'
import * as undici from 'undici'
import { WebSocket } from 'ws'
import type { Cases } from './web-cases.ts'

const { CA: ca, SECURE_ORIGIN, HTTP2_ORIGIN, PROXY_ORIGIN } = process.env as Record<string, string>
const GZIPPED = '1f8b08000000000000034b040043beb7e801000000'
const storedFetch = fetch
const storedGet = http.get

const on = (origin: string, at: string) => origin + new URL(at).pathname
const fault = (error) => ({ name: error.name, code: error.code ?? error.cause?.code })

/** Less the headers that say who answered, and when. */
const headersOf = (raw: string[]) =>
  raw.flatMap((name, index) =>
    index % 2 || /^(?:date|x-mock-.*|connection|keep-alive)$/i.test(name) ? [] : `${name}: ${raw[index + 1]}`,
  )

async function received(outgoing: http.ClientRequest) {
  try {
    const [incoming] = await once(outgoing, 'response')
    const body = (await buffer(incoming)).toString('latin1')
    const { statusCode, statusMessage, rawHeaders, trailers } = incoming
    return { statusCode, statusMessage, headers: headersOf(rawHeaders).sort(), body, trailers }
  } catch (error) {
    return fault(error)
  }
}

async function converse(socket) {
  const log: unknown[] = []
  socket.onopen = () => ['é', Uint8Array.of(0, 255), 'close'].forEach((each) => socket.send(each))
  socket.onmessage = ({ data }) => log.push(typeof data === 'string' ? data : data.constructor.name)
  socket.onerror = () => log.push('error')
  return new Promise((resolve) => (socket.onclose = ({ code, reason }) => resolve([log, code, reason])))
}

async function overHttp2(at: string, path: string) {
  const session = http2.connect(HTTP2_ORIGIN!)
  const stream = session.request({ ':method': 'POST', ':path': new URL(at).pathname + path }).end('sent')
  let trailer
  stream.on('trailers', (trailers) => (trailer = trailers['x-sum']))
  const [head] = await once(stream, 'response')
  return [head[':status'], await text(stream), trailer, session.close()]
}

export const NODE_FETCH_CASES: Cases = {
  'what is sent': (at) => {
    const stream = () => new Blob(['a']).stream()
    const inits = [
      {},
      { method: 'POST' },
      { method: 'PUT', body: 'é', headers: { Host: 'own.test', 'X-Own': 'é' } },
      { method: 'POST', body: stream(), duplex: 'half' },
    ]
    return Promise.all(
      inits.map(async (init) => {
        const [method, , raw, body] = await (await fetch(`${at}/raw`, init as RequestInit)).json()
        return [method, headersOf(raw).sort(), body]
      }),
    )
  },
  'the causes of its failures': (at) =>
    Promise.all(
      ['reset', 'drop', 'drop?part=a'].map((path) =>
        fetch(`${at}/${path}`)
          .then((response) => response.text())
          .catch(fault),
      ),
    ),
  'gzip, and a BYOB reader': async (at) => {
    const { body, headers } = await fetch(`${at}/a?gzip=1&hex=${GZIPPED}`)
    return [
      headers.get('x-twice'),
      [...(await body!.getReader({ mode: 'byob' }).read(new Uint8Array(4))).value!],
    ]
  },
}

export const NODE_CASES: Cases = {
  'a fetch that was stored earlier': async (at) => (await storedFetch(`${at}/a?text=1`)).text(),
  'a get that was stored earlier': (at) => received(storedGet(`${at}/a?text=1`)),
  'a ClientRequest': (at) => received(new http.ClientRequest(`${at}/raw`).end()),
  'own headers, and the body of a GET': (at) => {
    const headers = {
      Host: 'own.test',
      Referer: 'http://a.test/b',
      'Content-Length': 1,
      'X-Twice': ['a', 'b'],
    }
    return received(http.request(`${at}/raw?a=%2F`, { headers }).end('a'))
  },
  'a request with trailers': (at) => {
    const outgoing = http.request(`${at}/raw`, { method: 'POST' })
    outgoing.write('a')
    outgoing.addTrailers({ 'X-Sum': '2' })
    return received(outgoing.end())
  },
  "an agent's own headers and timeout": async (at) => {
    const agent = new (class extends http.Agent {
      addRequest(request, options) {
        request.setHeader('X-Agent', '1')
        ;(http.Agent.prototype as any).addRequest.call(this, request, options)
      }
    })({ timeout: 400 })
    const silent = http.get(`${at}/never`, { agent }).on('error', () => {})
    await once(silent, 'timeout')
    silent.destroy()
    return received(http.get(`${at}/raw`, { agent }))
  },
  'flushHeaders, and a write on connect': (at) => {
    const outgoing = http.request(`${at}/raw`, { method: 'POST', agent: false })
    outgoing.flushHeaders()
    outgoing.on('socket', (socket) => socket.once('connect', () => outgoing.end('late')))
    return received(outgoing)
  },
  'keep-alive with streamed answers': async (at) => {
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
    const calls = [1, 2].map(() => http.get(`${at}/a?part=a&text=b`, { agent }))
    const answers = await Promise.all(calls.map(received))
    const isShared = calls[0]!.socket === calls[1]!.socket
    return [answers, isShared, agent.destroy()]
  },
  'a trailer': (at) => received(http.get(`${at}/trailer`)),
  'gzip and repeated headers': (at) => received(http.get(`${at}/a?gzip=1&hex=${GZIPPED}`)),
  'the head of a quiet stream': async (at) => {
    const [incoming] = await once(http.get(`${at}/quiet?type=text/event-stream`), 'response')
    return [incoming.headers['content-type'], !incoming.on('error', () => {}).destroy()]
  },
  'broken connections': (at) =>
    Promise.all(['reset', 'drop', 'drop?part=a'].map((path) => received(http.get(`${at}/${path}`)))),
  'HTTPS with its own authority': async (at) => {
    const outgoing = https.get(`${on(SECURE_ORIGIN!, at)}/raw`, { ca, agent: false })
    const events: string[] = []
    const [socket] = await once(outgoing, 'socket')
    for (const event of ['connect', 'secureConnect']) socket.on(event, () => events.push(event))
    return [await received(outgoing), events, socket.encrypted, socket.authorized]
  },
  axios: async (at) => {
    const client = axios.create({ adapter: 'http', proxy: false, timeout: 20_000 })
    const { status, data } = await client.post(`${at}/a?status=307&to=raw`, { a: 'é' })
    return [status, data, (await client(`${at}/a?gzip=1&hex=${GZIPPED}`)).data]
  },
  'axios by way of a proxy': (at) => {
    const proxy = { protocol: 'http', host: '127.0.0.1', port: Number(new URL(PROXY_ORIGIN!).port) }
    const client = axios.create({ adapter: 'http', proxy, httpsAgent: new https.Agent({ ca }) })
    const urls = [at, on(SECURE_ORIGIN!, at)]
    return Promise.all(urls.map(async (url) => (await client(`${url}/a?text=1`)).data))
  },
  got: async (at) => {
    const timeout = { connect: 5000, secureConnect: 5000, response: 20_000 }
    const client = got.extend({ timeout, retry: { limit: 0 }, https: { certificateAuthority: ca } })
    return [
      await client.post(`${on(SECURE_ORIGIN!, at)}/raw`, { json: [1] }).json(),
      await client(`${at}/never`, { timeout: { response: 50 } }).catch(fault),
      await client(`${at}/reset`).catch(fault),
    ]
  },
  undici: async (at) => {
    const { statusCode, body, trailers } = await undici.request(`${at}/trailer`)
    const reader = (await undici.fetch(`${at}/a?text=ab`)).body!.getReader({ mode: 'byob' })
    const first = [...(await reader.read(new Uint8Array(1))).value!]
    return [statusCode, await body.text(), trailers, first, await undici.request(`${at}/reset`).catch(fault)]
  },
  "undici's own dispatchers": (at) => {
    const dispatchers = [
      new undici.Agent({ connect: { ca } }),
      new undici.Pool(SECURE_ORIGIN!, { connections: 1, connect: { ca } }),
      new undici.ProxyAgent({ uri: PROXY_ORIGIN!, requestTls: { ca } }),
    ]
    const url = `${on(SECURE_ORIGIN!, at)}/raw`
    return Promise.all(
      [...dispatchers, ...dispatchers].map(async (dispatcher) =>
        (await undici.request(url, { dispatcher, method: 'PUT', body: 'a' })).body.json(),
      ),
    )
  },
  'HTTP/2': async (at) => [await overHttp2(at, '/a?text=1'), await overHttp2(at, '/trailer')],
  ws: (at) => converse(new WebSocket(`${at.replace('http', 'ws')}/socket`)),
  'ws over TLS': (at) =>
    converse(new WebSocket(`${on(SECURE_ORIGIN!, at).replace('http', 'ws')}/socket`, { ca })),
  "undici's WebSocket": (at) => converse(new undici.WebSocket(`${at.replace('http', 'ws')}/socket`)),
}

export const DOM_CASES: Cases = {
  "the DOM's WebSocket": (at) => converse(new globalThis.WebSocket(`${at.replace('http', 'ws')}/socket`)),
  'axios by XHR': async (at) => (await axios.post(`${at}/echo`, 'é', { adapter: 'xhr' })).data,
  "cookies' lifetimes and HttpOnly": async (at) => {
    const get = async (path) => (await axios(`${at}/${path}`, { adapter: 'xhr' })).data
    await get('a?cookie=a=1;path=/&cookie=b=2;path=/;httponly&cookie=c=3;path=/;max-age=0')
    const log = [(await get('echo')).headers.cookie, document.cookie]
    await get('a?cookie=a=1;path=/;max-age=-1&cookie=b=2;path=/;httponly;max-age=-1')
    return [...log, (await get('echo')).headers.cookie]
  },
}
