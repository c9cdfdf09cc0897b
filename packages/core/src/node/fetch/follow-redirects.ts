import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { Middleware } from '../../model/request.ts'
import { askMocks } from './ask-mocks.ts'
import { withFields } from './web-response.ts'

const MAX_REDIRECTS = 20
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308])
const BODY_HEADERS = [
  'content-encoding',
  'content-language',
  'content-length',
  'content-location',
  'content-type',
]
const CREDENTIAL_HEADERS = ['authorization', 'proxy-authorization', 'cookie', 'host']

function failure(reason: string): TypeError {
  return new TypeError('fetch failed', { cause: new Error(reason) })
}

function notFound({ method, url }: Request): Response {
  const text = JSON.stringify({
    error: `No mock answers ${method} ${parseRequestPath(new URL(url).pathname).shown}.`,
  })
  const headers = {
    'content-type': 'application/json; charset=utf-8',
    'content-length': String(Buffer.byteLength(text)),
    'x-content-type-options': 'nosniff',
  }
  return new Response(method === 'HEAD' ? null : text, { status: 404, statusText: 'Not Found', headers })
}

/** A body that was given whole has a length and can be sent twice. One given as a stream stays a stream. */
async function takeBody(request: Request): Promise<Uint8Array | ReadableStream | null> {
  if (!request.body) return null
  let whole: Request
  try {
    // The standard's only way to tell the two apart: this mode refuses a stream.
    whole = new Request(request, { method: 'POST', mode: 'no-cors' })
  } catch {
    return request.body
  }
  return new Uint8Array(await whole.arrayBuffer())
}

function nextUrl(response: Response, from: URL): URL | undefined {
  const header = response.headers.get('location')
  if (header === null) return undefined
  const location = Buffer.from(header, 'latin1').toString()
  return URL.canParse(location, from.href) ? new URL(location, from) : undefined
}

/** Sends a request, and treats redirects as its `redirect` says. One that `mayFollow` refuses is the answer. */
export async function followRedirects(
  request: Request,
  send: (step: Request) => Promise<Response>,
  mayFollow: (to: URL, from: URL) => boolean,
): Promise<Response> {
  const { signal, redirect } = request
  const headers = new Headers(request.headers)
  let { method } = request
  let url = new URL(request.url)
  if (!/^https?:$/.test(url.protocol))
    throw failure(`Mocks answer http: and https: URLs, not ${url.protocol}`)
  let body = await takeBody(request)
  if (body instanceof Uint8Array) headers.set('content-length', String(body.length))

  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    url.hash = ''
    const step = new Request(url, { method, headers, body, signal, duplex: 'half' })
    const response = await send(step)
    const isRedirect = redirect !== 'manual' && REDIRECT_STATUSES.has(response.status)
    if (isRedirect && redirect === 'error') {
      await response.body?.cancel()
      throw failure(`${url.pathname} redirects, and the request has redirect: 'error'.`)
    }
    const next = isRedirect && nextUrl(response, url)
    if (!next || !mayFollow(next, url))
      return withFields(response, {
        url: response.url || url.href,
        redirected: response.redirected || redirects > 0,
      })

    await response.body?.cancel()
    const { status } = response
    if (status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST') {
      method = 'GET'
      body = null
      for (const name of BODY_HEADERS) headers.delete(name)
    } else if (body && !(body instanceof Uint8Array)) {
      throw failure(`${url.pathname} redirects with ${status}, but a streamed body cannot be sent twice.`)
    }
    if (next.origin !== url.origin) for (const name of CREDENTIAL_HEADERS) headers.delete(name)
    url = next
  }
  throw failure(`${request.url} redirects more than ${MAX_REDIRECTS} times.`)
}

/** Asks the mocks, and follows their redirects within the origin. */
export function fetchFromMocks(middleware: Middleware, request: Request): Promise<Response> {
  const send = async (step: Request): Promise<Response> =>
    (await askMocks(middleware, step)) ?? notFound(step)
  return followRedirects(request, send, (to, from) => to.origin === from.origin)
}
