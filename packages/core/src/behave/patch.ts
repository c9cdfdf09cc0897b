import type { MockHttpItem } from '../define/mock.ts'
import type { MockRequest } from '../define/request.ts'
import { bodyKindOf } from '../http/body-kind.ts'
import { decodeBytes } from '../http/content-coding.ts'
import { after, type Eventually } from '../http/eventually.ts'
import { holdResponse } from '../http/hold-response.ts'
import { HttpError } from '../http/http-error.ts'
import { JSON_TYPE, setHeaders } from '../http/response-head.ts'
import { isPlainBody } from '../http/send-body.ts'
import { messageOf } from '../log/show-value.ts'
import { parseWithBigInts, stringifyWithBigInts } from './exact-json.ts'
import { mergePatch } from './merge-patch.ts'

type Patch = NonNullable<MockHttpItem['patch']>

type Middleware = NonNullable<MockHttpItem['response']>

const PATCH_LIMIT = 50 * 1024 * 1024

/** Gives the patched JSON, or nothing if the text is not JSON. A function gets a copy that it may change. */
function patchText(text: string, patch: Patch, request: MockRequest): Eventually<string | undefined> {
  let body: unknown
  try {
    body = parseWithBigInts(text.replace(/^\ufeff/, ''))
  } catch {
    return undefined
  }
  const patched: unknown = typeof patch === 'function' ? patch(body, request) : mergePatch(body, patch)
  return after(patched, (result) => stringifyWithBigInts(result === undefined ? body : result))
}

export function patchOwnBody(body: unknown, patch: Patch, request: MockRequest): Eventually<unknown> {
  if (!isPlainBody(body) || ArrayBuffer.isView(body)) return body
  const text = typeof body === 'string' ? body : (JSON.stringify(body) ?? 'null')
  return after(patchText(text, patch, request), (patched) => patched ?? body)
}

/** Middleware that lets the host's proxy fetch the response. */
export function handToBackend(hasBackend: () => boolean): Middleware {
  return (_request, _response, next) => {
    if (hasBackend()) return next()
    throw new HttpError(
      502,
      'This mock patches the real response, but there is no backend here. Give it a body or a proxy.',
    )
  }
}

/** Changes what `source` answers, on its way back. */
export function patchResponse({ patch, status }: MockHttpItem, source: Middleware): Middleware {
  return (request, response, next) => {
    // Handing on takes our fields off the request, and the proxy may overwrite the mock's headers.
    const { query, refererQuery, params, body, getCookie } = request
    const { 'content-type': _type, 'cache-control': _cache, ...ownHeaders } = response.getHeaders()
    const ownStatus = status == null ? undefined : response.statusCode
    response.removeHeader('Set-Cookie')
    // A 304 or a part of the body could not be patched.
    for (const name of ['if-none-match', 'if-modified-since', 'range'])
      Reflect.deleteProperty(request.headers, name)
    // A browser accepts codings, such as zstd, that this Node may not be able to read.
    request.headers['accept-encoding'] = 'identity'

    holdResponse(response, {
      limit: PATCH_LIMIT,
      wants: () =>
        response.statusCode >= 200 &&
        response.statusCode < 300 &&
        bodyKindOf(response.getHeader('content-type')?.toString()) === 'json',
      onHeld: (raw, send) => {
        const change = async (): Promise<Buffer | string> => {
          Object.assign(request, { query, refererQuery, params, body, getCookie })
          const bytes = decodeBytes(raw, response.getHeader('content-encoding')?.toString(), PATCH_LIMIT)
          const patched = bytes && (await patchText(bytes.toString(), patch!, request))
          if (patched === undefined) return raw
          for (const name of ['content-encoding', 'etag', 'last-modified']) response.removeHeader(name)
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
}
