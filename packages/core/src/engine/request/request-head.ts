import { parseQuery } from '../../base/query.ts'
import type { HttpRequest } from '../../model/http.ts'
import type { ExtraRequest, MockRequest } from '../../model/request.ts'
import { parseRequestPath } from '../url/request-path.ts'
import { bodyKindOf } from './body-kind.ts'

/** What is known of a request before its body is read. */
export interface RequestHead extends Pick<ExtraRequest, 'query' | 'headers' | 'refererQuery'> {
  method: string
  scenes: readonly string[]
  /** Whether the body is a form, whose values are all text. */
  bodyIsText: boolean
  /** Set when a mock that names an origin must name this one. */
  origin?: string | undefined
  /** Whether the host's proxy covers it. It is worked out only where that counts. */
  isProxied?: boolean
}

export function splitScenes(list: string | readonly string[]): string[] {
  return String(list)
    .split(',')
    .map((scene) => scene.trim())
    .filter((scene) => scene !== '')
}

export function readHead(request: HttpRequest, search: string, activeScenes: readonly string[]): RequestHead {
  const { headers } = request
  const { 'x-mock-scene': scenes, 'content-type': type } = headers
  // HTTP/2 has another name for it. Not enumerable, so that a proxy does not send both.
  if (request.httpVersionMajor > 1 && !headers.host)
    Object.defineProperty(headers, 'host', {
      value: headers[':authority'],
      writable: true,
      configurable: true,
    })
  const kind = type && bodyKindOf(type)
  return {
    method: request.method ?? 'GET',
    headers,
    origin: undefined,
    bodyIsText: kind === 'form' || kind === 'multipart',
    query: parseQuery(search),
    refererQuery: parseQuery((headers.referer && /\?([^#]*)/.exec(headers.referer)?.[1]) ?? ''),
    scenes: scenes === undefined ? activeScenes : splitScenes(scenes),
  }
}

export function asksToSkip({ headers }: HttpRequest): boolean {
  const skip = headers['x-mock-skip']
  return skip !== undefined && /^(?:true|1)$/i.test(String(skip))
}

export function hasBody(request: HttpRequest): boolean {
  const length = request.headers['content-length']
  if (length !== undefined) return Number(length) > 0
  if (request.httpVersionMajor < 2) return request.headers['transfer-encoding'] !== undefined
  return !(request as unknown as { stream: { endAfterHeaders: boolean } }).stream.endAfterHeaders
}

/** Equal for one path and query, whatever the order of its keys. */
export function requestIdentity({ url = '/', query }: MockRequest): string {
  return JSON.stringify([
    parseRequestPath(url).path,
    Object.entries(query).sort(([a], [b]) => (a < b ? -1 : 1)),
  ])
}

export function isPreflight({ method, headers }: HttpRequest): boolean {
  return method === 'OPTIONS' && headers['access-control-request-method'] !== undefined
}
