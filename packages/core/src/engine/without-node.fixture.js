// The engine on a platform that has nothing of Node. The test bundles this file and runs it in an empty context.
import { CorsPolicy } from './response/cors-policy.ts'
import { MockExchange } from './exchange.ts'
import { Catalog } from './match/catalog.ts'
import { normalizeMock } from './mock/normalize.ts'
import { createObservers } from './observer.ts'
import { State } from './state.ts'

function createResponse(req, onEnd) {
  const headers = new Map()
  const decoder = new TextDecoder()
  const response = {
    req,
    statusCode: 200,
    text: '',
    getHeader: (name) => headers.get(name.toLowerCase()),
    getHeaderNames: () => [...headers.keys()],
    hasHeader: (name) => headers.has(name.toLowerCase()),
    setHeader: (name, value) => headers.set(name.toLowerCase(), value),
    removeHeader: (name) => headers.delete(name.toLowerCase()),
    flushHeaders: () => (response.headersSent = true),
    write(chunk = '') {
      response.text += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })
      return (response.headersSent = true)
    },
    end(chunk) {
      write(chunk)
      response.writableEnded = true
      onEnd({ status: response.statusCode, text: response.text })
    },
    on: () => response,
    once: () => response,
    off: () => response,
  }
  const write = response.write.bind(response)
  return response
}

const DEFINITIONS = [
  { url: '/users/:id', body: ({ params, query }) => ({ id: params.id, ...query }) },
  { url: '/job', sequence: [{ body: 'queued' }, { body: 'done' }] },
  { url: '/slow', throttle: 10_000, body: 'café' },
  { url: '/jsonp', jsonp: true, cache: true, body: [1] },
  { url: '/fault', body: () => Promise.reject(new Error('no such luck')) },
  {
    url: '/stream',
    async *body() {
      yield 'one '
      yield 'two'
    },
  },
]

const catalog = new Catalog({}, {})
const siblings = []
for (const [position, definition] of DEFINITIONS.entries())
  siblings.push(normalizeMock(definition, { file: 'a.mock.ts', position, siblings }, {}).mock)
catalog.replace(new Map([['a.mock.ts', siblings]]))
const parts = {
  catalog,
  cors: new CorsPolicy(true),
  allowedHosts: true,
  observer: createObservers(),
  platform: {},
}

export const newState = () => new State([])

export function ask(state, url) {
  const request = { method: 'GET', url, headers: {}, httpVersion: '1.1', httpVersionMajor: 1, socket: {} }
  return new Promise((resolve) => {
    new MockExchange(parts, state, request, createResponse(request, resolve), () =>
      resolve('passed on'),
    ).start()
  })
}
