import { followRedirects, type Hop } from '../../base/redirects.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import type { Middleware } from '../../model/request.ts'
import { askMocks } from './ask-mocks.ts'
import { withFields } from './web-response.ts'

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
async function takeBody(request: Request): Promise<Hop['body']> {
  if (!request.body) return undefined
  let whole: Request
  try {
    // The standard's only way to tell the two apart: this mode refuses a stream.
    whole = new Request(request, { method: 'POST', mode: 'no-cors' })
  } catch {
    return request.body
  }
  return new Uint8Array(await whole.arrayBuffer())
}

/** The mocks cannot speak for another origin, so a redirect that leads there is the answer. */
function locate(header: string, from: URL): URL | undefined {
  const location = Buffer.from(header, 'latin1').toString()
  const url = URL.canParse(location, from.href) ? new URL(location, from) : undefined
  return url?.origin === from.origin ? url : undefined
}

/** Asks the mocks, and follows their redirects. A request that none answers gets a 404. */
export async function fetchFromMocks(middleware: Middleware, request: Request): Promise<Response> {
  const { method, signal, redirect } = request
  const url = new URL(request.url)
  if (!/^https?:$/.test(url.protocol))
    throw failure(`Mocks answer http: and https: URLs, not ${url.protocol}`)
  const first: Hop = {
    method,
    url,
    headers: Object.fromEntries(request.headers),
    body: await takeBody(request),
  }
  if (first.body instanceof Uint8Array) first.headers['content-length'] = String(first.body.length)
  const send = async (hop: Hop): Promise<Response> => {
    const sent = new Request(hop.url, { ...hop, signal, duplex: 'half' })
    const response = (await askMocks(middleware, sent)) ?? notFound(sent)
    return withFields(response, { url: sent.url.split('#', 1)[0], redirected: hop !== first })
  }
  return followRedirects(first, await send(first), redirect, { locate, send, failure })
}
