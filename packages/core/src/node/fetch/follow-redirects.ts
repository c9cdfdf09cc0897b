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

function failure(reason: string): TypeError {
  return new TypeError('fetch failed', { cause: new Error(reason) })
}

function notFound({ method }: Request, url: URL): Response {
  const text = JSON.stringify({ error: `No mock answers ${method} ${parseRequestPath(url.pathname).shown}.` })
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

/** Where a redirect leads, if that is within the origin. */
function nextUrl(response: Response, from: URL): URL | undefined {
  const header = response.headers.get('location')
  if (header === null) return undefined
  const location = Buffer.from(header, 'latin1').toString()
  const url = URL.canParse(location, from.href) ? new URL(location, from) : undefined
  return url?.origin === from.origin ? url : undefined
}

/** Asks the mocks, and treats their redirects as the request's `redirect` says. */
export async function followRedirects(middleware: Middleware, request: Request): Promise<Response> {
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
    const response = (await askMocks(middleware, step)) ?? notFound(step, url)
    const isRedirect = redirect !== 'manual' && REDIRECT_STATUSES.has(response.status)
    if (isRedirect && redirect === 'error') {
      await response.body?.cancel()
      throw failure(`${url.pathname} redirects, and the request has redirect: 'error'.`)
    }
    const next = isRedirect && nextUrl(response, url)
    if (!next) return withFields(response, { url: url.href, redirected: redirects > 0 })

    await response.body?.cancel()
    const { status } = response
    if (status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST') {
      method = 'GET'
      body = null
      for (const name of BODY_HEADERS) headers.delete(name)
    } else if (body && !(body instanceof Uint8Array)) {
      throw failure(`${url.pathname} redirects with ${status}, but a streamed body cannot be sent twice.`)
    }
    url = next
  }
  throw failure(`${request.url} redirects more than ${MAX_REDIRECTS} times.`)
}
