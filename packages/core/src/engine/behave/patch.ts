import { after, type Eventually } from '../../base/eventually.ts'
import { HttpError } from '../../base/http-error.ts'
import { parseExactJson, stringifyJson } from '../../base/json/exact-json.ts'
import { messageOf } from '../../base/show-value.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest, MockResponse } from '../../model/request.ts'
import type { Platform } from '../platform.ts'
import { bodyKindOf } from '../request/body-kind.ts'
import { calledBackend, calledOrigin } from '../request/called-origin.ts'
import { isBytes, isPlainBody, tagOf } from '../response/body-value.ts'
import { decodeAsLabelled, foreignCharsetOf, labelAsUtf8 } from '../response/charset.ts'
import { holdResponse } from '../response/hold-response.ts'
import { JSON_TYPE, setHeaders } from '../response/response-head.ts'
import { mergePatch } from './merge-patch.ts'

type Patch = NonNullable<MockHttpItem['patch']>

type Middleware = NonNullable<MockHttpItem['response']>

const PATCH_LIMIT = 50 * 1024 * 1024
const STALE_HEADERS = ['content-encoding', 'content-length', 'accept-ranges', 'etag', 'last-modified']
const READS = new Set(['GET', 'HEAD', 'QUERY'])
const CACHE_CONDITIONS = ['if-none-match', 'if-modified-since', 'range', 'if-range']

/** Gives the patched JSON, or nothing if the text is not JSON. A function gets a copy that it may change. */
function patchText(text: string, patch: Patch, request: MockRequest): Eventually<string | undefined> {
  let body: unknown
  try {
    body = parseExactJson(text.replace(/^\ufeff/, ''))
  } catch {
    return undefined
  }
  const patched: unknown = typeof patch === 'function' ? patch(body, request) : mergePatch(body, patch)
  return after(patched, (result) => stringifyJson(result === undefined ? body : result))
}

const isPatchable = (status: number, type: string | null | undefined): boolean =>
  status >= 200 && status < 300 && bodyKindOf(type ?? undefined) === 'json'

async function patchOwnResponse(own: Response, patch: Patch, request: MockRequest): Promise<Response> {
  if (!isPatchable(own.status, own.headers.get('content-type'))) return own
  // A `Response` that is not made by a function serves every request, so it must stay unread.
  const patched = await patchText(await own.clone().text(), patch, request)
  if (patched === undefined) return own
  const response = new Response(patched, own)
  for (const name of STALE_HEADERS) response.headers.delete(name)
  return response
}

export function patchOwnBody(body: unknown, patch: Patch, request: MockRequest): Eventually<unknown> {
  if (tagOf(body) === 'Response') return patchOwnResponse(body as Response, patch, request)
  if (!isPlainBody(body) || isBytes(body)) return body
  const text = typeof body === 'string' ? body : (stringifyJson(body) ?? 'null')
  return after(patchText(text, patch, request), (patched) => {
    if (patched === undefined) return body
    // As text, a number would be labelled as text.
    return /^[[{"]/.test(patched) ? patched : parseExactJson(patched)
  })
}

async function patchBytes(
  raw: Uint8Array,
  patch: Patch,
  request: MockRequest,
  response: MockResponse,
  { decompress }: Platform,
): Promise<string | undefined> {
  const bytes = decompress(raw, response.getHeader('content-encoding')?.toString(), PATCH_LIMIT)
  return bytes && patchText(await decodeAsLabelled(response, bytes), patch, request)
}

/** Middleware that lets the host's proxy fetch the response. An intercepted call has its own origin for a backend. */
export function handToBackend(hasBackend: boolean, platform: Platform): Middleware {
  return (request, response, next) => {
    const backend = calledBackend(request)
    if (backend) return backend()
    const origin = calledOrigin(request)
    if (origin) return platform.proxyRoute(origin, false)!(request, response, next)
    if (hasBackend) return next()
    throw new HttpError(
      502,
      'This mock patches the real response, but there is no backend here. Give it a body or a proxy.',
    )
  }
}

/** Changes what `source` answers, on its way back. */
export function patchResponse(
  { patch, status }: MockHttpItem,
  source: Middleware,
  platform: Platform,
): Middleware {
  const patching: Middleware = (request, response, next) => {
    // Handing on takes our fields off the request, and the proxy may overwrite the mock's headers.
    const { query, refererQuery, params, getCookie } = request
    const body = Object.getOwnPropertyDescriptor(request, 'body')
    const { 'content-type': _type, 'cache-control': _cache, ...ownHeaders } = response.getHeaders()
    const ownStatus = status == null ? undefined : response.statusCode
    response.removeHeader('Set-Cookie')
    // A 304 or a part of the body could not be patched. On a write, a condition guards the data.
    if (READS.has(request.method ?? 'GET'))
      for (const name of CACHE_CONDITIONS) Reflect.deleteProperty(request.headers, name)
    // A browser accepts codings, such as zstd, that this Node may not be able to read.
    request.headers['accept-encoding'] = 'identity'

    holdResponse(response, {
      limit: PATCH_LIMIT,
      wants: () => isPatchable(response.statusCode, response.getHeader('content-type')?.toString()),
      onHeld: (raw, send) => {
        const change = async (): Promise<Uint8Array | string> => {
          Object.assign(request, { query, refererQuery, params, getCookie })
          if (body) Object.defineProperty(request, 'body', body)
          const isHeadOnly = request.method === 'HEAD' && raw.length === 0
          const patched = isHeadOnly ? '' : await patchBytes(raw, patch!, request, response, platform)
          if (patched === undefined) return raw
          for (const name of STALE_HEADERS) response.removeHeader(name)
          if (foreignCharsetOf(response)) labelAsUtf8(response)
          setHeaders(response, { 'cache-control': 'no-cache', ...ownHeaders })
          if (ownStatus)
            Object.assign(
              response,
              { statusCode: ownStatus },
              request.httpVersionMajor < 2 && { statusMessage: '' },
            )
          return patched
        }
        change().then(send, (error: unknown) => {
          next(error)
          response.removeHeader('content-encoding')
          response.setHeader('Content-Type', JSON_TYPE)
          Object.assign(response, { statusCode: 500 }, request.httpVersionMajor < 2 && { statusMessage: '' })
          send(JSON.stringify({ error: messageOf(error) }))
        })
      },
    })
    return source(request, response, next)
  }
  // Whether it takes a `res` decides what becomes of its result.
  return Object.defineProperty(patching, 'length', { value: source.length })
}
