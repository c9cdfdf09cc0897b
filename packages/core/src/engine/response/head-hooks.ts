import { byteLength, toBytes } from '../../base/bytes.ts'
import type { HttpResponse } from '../../model/http.ts'
import { foreignCharsetOf, labelAsUtf8 } from './charset.ts'
import { CONNECTION_HEADERS, headerValue, latin1Text } from './header-value.ts'

type Method = (...args: unknown[]) => unknown
type Name = 'setHeader' | 'appendHeader' | 'writeHead' | 'flushHeaders' | 'write' | 'end'

const writingBytes = new WeakSet<HttpResponse>()

/** Lets `change` alter the arguments of each call. */
function intercept(response: HttpResponse, name: Name, change: (args: unknown[]) => void): void {
  const target = response as unknown as Record<Name, Method | undefined>
  const original = target[name]?.bind(response)
  if (!original) return
  target[name] = (...args) => {
    change(args)
    return original(...args)
  }
}

/** A request that was handed on to the host has lost the name. */
export function isMocked(response: HttpResponse): boolean {
  return response.hasHeader('X-Mock-Name')
}

/** Node sends the head as UTF-8 if a string follows it, and as Latin-1 if bytes do. */
export function keepHeadLatin1(response: HttpResponse): void {
  if (response.req.httpVersionMajor >= 2 || writingBytes.has(response)) return
  writingBytes.add(response)
  for (const name of ['write', 'end'] as const) {
    intercept(response, name, (args) => {
      const [chunk, encoding] = args
      if (typeof chunk !== 'string' || (name === 'end' && chunk === '')) return
      args[0] = toBytes(chunk, encoding)
    })
  }
  // `flushHeaders` sends an empty string, and no public method sends the head alone as Latin-1.
  intercept(response, 'flushHeaders', () => {
    if (!response.headersSent) response.writeHead(response.statusCode)
    if (response.headersSent) (response as { _send?: Method })._send?.('', 'latin1')
  })
}

/** The headers of a `writeHead` call, which may be an object, a flat list or a list of pairs. */
function entriesOf(headers: object): [string, unknown][] {
  if (!Array.isArray(headers)) return Object.entries(headers)
  const flat: unknown[] = Array.isArray(headers[0]) ? headers.flat() : headers
  return flat.flatMap((name, index) =>
    index % 2 ? [] : [[String(name), flat[index + 1]] as [string, unknown]],
  )
}

/** Calls `listener` at the last moment at which headers can be set, with all of them on the response. */
export function beforeHead(response: HttpResponse, listener: () => void): void {
  intercept(response, 'writeHead', (args) => {
    if (response.headersSent || !isMocked(response)) return
    const at = args.findIndex((argument) => typeof argument === 'object' && argument !== null)
    const given = new Map<string, unknown>()
    for (const [name, value] of at < 0 ? [] : entriesOf(args.splice(at, 1)[0] as object)) {
      const key = name.toLowerCase()
      given.set(key, given.has(key) ? [given.get(key), value].flat() : value)
      response.setHeader(name, given.get(key) as string)
    }
    listener()
  })
}

function encoded(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => encoded(name, item))
  return typeof value === 'string' && /[^\0-\x7f]/.test(value) ? headerValue(name, value) : value
}

/** Encodes and completes the head that a mock's middleware writes, as is done for the mock's own fields. */
export function normalizeMiddlewareHead(response: HttpResponse): void {
  keepHeadLatin1(response)
  for (const name of ['setHeader', 'appendHeader'] as const) {
    intercept(response, name, (args) => {
      if (isMocked(response)) args[1] = encoded(String(args[0]), args[1])
    })
  }
  beforeHead(response, () => {
    if (response.req.httpVersionMajor < 2) response.statusMessage &&= latin1Text(response.statusMessage)
    else for (const name of CONNECTION_HEADERS) response.removeHeader(name)
  })
  intercept(response, 'writeHead', (args) => {
    if (typeof args[1] === 'string') args[1] = latin1Text(args[1])
  })
  intercept(response, 'end', ([chunk, encoding]) => {
    if (response.headersSent || !isMocked(response)) return
    const isUtf8 = typeof chunk === 'string' && typeof encoding !== 'string'
    if (isUtf8 && foreignCharsetOf(response) && /[^\0-\x7f]/.test(chunk)) labelAsUtf8(response)
    const isSized = response.hasHeader('Content-Length') || response.hasHeader('Transfer-Encoding')
    if (response.req.method !== 'HEAD' || isSized || !(isUtf8 || chunk instanceof Uint8Array)) return
    if (chunk.length > 0) response.setHeader('Content-Length', byteLength(chunk))
  })
}
