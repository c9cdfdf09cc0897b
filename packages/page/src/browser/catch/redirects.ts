import type { Call } from '../calls.ts'
import type { Link } from './link.ts'
import { asFetched } from './response-of.ts'
import { withoutCredentials } from './url-credentials.ts'

const MAX_REDIRECTS = 20
const STATUSES = [301, 302, 303, 307, 308]
const OF_BODY = ['content-type', 'content-encoding', 'content-language', 'content-location']

function redirected(call: Call, status: number, location: string): Call {
  const next = { ...call, url: withoutCredentials(new URL(location, call.url)), headers: { ...call.headers } }
  if (!/^https?:$/.test(next.url.protocol)) throw new TypeError('Failed to fetch')
  if (next.url.origin !== call.url.origin) delete next.headers.authorization
  if (status === 303 ? call.method === 'HEAD' : status > 303 || call.method !== 'POST') return next
  for (const name of OF_BODY) delete next.headers[name]
  return { ...next, method: 'GET', body: undefined }
}

/** Follows a mock's redirect as `fetch` does: to other mocks, which `hop` asks, or to the network. */
export async function follow(
  { page }: Link,
  { redirect, signal, mode, credentials, cache }: Request,
  call: Call,
  response: Response,
  hop: (call: Call) => Promise<Response | undefined>,
): Promise<Response> {
  for (let count = 0; STATUSES.includes(response.status); count++) {
    const location = response.headers.get('location')
    if (location === null && redirect !== 'manual') break
    void response.body?.cancel()
    if (redirect === 'manual')
      return asFetched(Response.error(), { type: 'opaqueredirect', url: response.url }, signal)
    if (redirect === 'error' || count === MAX_REDIRECTS) throw new TypeError('Failed to fetch')
    call = redirected(call, response.status, location!)
    const next = await hop(call)
    if (!next) {
      const init = { ...call, body: call.body as BodyInit, mode, credentials, cache }
      return asFetched(await page.fetch(call.url, init), { redirected: true }, signal)
    }
    response = next
  }
  return response
}
