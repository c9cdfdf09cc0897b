const MAX_REDIRECTS = 20
const STATUSES = new Set([301, 302, 303, 307, 308])
const BODY_HEADERS = /^content-(?:encoding|language|length|location|type)$/

/** One request in a chain of redirects. */
export interface Hop {
  method: string
  url: URL
  /** By lower-case name. */
  headers: Record<string, string>
  body?: Uint8Array | ReadableStream | undefined
}

/** What differs between Node and a page. */
export interface RedirectClient<Sent extends Hop> {
  /** Where a `Location` header leads. With nothing, the redirect itself is the answer. */
  locate(location: string, from: URL): URL | undefined
  send(hop: Sent): Promise<Response>
  failure(reason: string): Error
}

export const isRedirect = ({ status }: Response): boolean => STATUSES.has(status)

function nextHop<Sent extends Hop>(hop: Sent, status: number, url: URL): Sent {
  const becomesGet = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST'
  const isDropped = (name: string): boolean =>
    name === 'authorization' ? url.origin !== hop.url.origin : becomesGet && BODY_HEADERS.test(name)
  const headers = Object.fromEntries(Object.entries(hop.headers).filter(([name]) => !isDropped(name)))
  return { ...hop, url, headers, ...(becomesGet && { method: 'GET', body: undefined }) }
}

/** Treats the answer to `first` as `fetch` does in this `redirect` mode, and gives the last answer. */
export async function followRedirects<Sent extends Hop>(
  first: Sent,
  answer: Response,
  mode: Request['redirect'],
  client: RedirectClient<Sent>,
): Promise<Response> {
  let [hop, response] = [first, answer]
  for (let count = 0; mode !== 'manual' && isRedirect(response); count++) {
    const { status, headers, body } = response
    const from = hop.url.pathname
    const url =
      mode === 'follow' && headers.has('location') && client.locate(headers.get('location')!, hop.url)
    if (!url && mode === 'follow') break
    // It rejects if the body has failed, which no longer matters.
    await body?.cancel().catch(() => {})
    if (!url) throw client.failure(`${from} redirects, and the request has redirect: 'error'.`)
    hop = nextHop(hop, status, url)
    if (hop.body && !(hop.body instanceof Uint8Array))
      throw client.failure(`${from} redirects with ${status}, but a streamed body cannot be sent twice.`)
    if (count === MAX_REDIRECTS)
      throw client.failure(`${first.url.href} redirects more than ${MAX_REDIRECTS} times.`)
    response = await client.send(hop)
  }
  return response
}
