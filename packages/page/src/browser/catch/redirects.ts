import { followRedirects, isRedirect } from '@mockdock/core/modules/base/redirects'
import type { Call } from '../calls.ts'
import type { Link } from './link.ts'
import { asFetched } from './response-of.ts'
import { withoutCredentials } from './url-credentials.ts'

const failure = (): Error => new TypeError('Failed to fetch')

function locate(location: string, from: URL): URL {
  const url = withoutCredentials(new URL(location, from))
  if (!/^https?:$/.test(url.protocol)) throw failure()
  return url
}

/** Follows a mock's redirect to other mocks, which `ask` asks, or to the network. */
export async function follow(
  { page }: Link,
  { redirect, signal, mode, credentials, cache }: Request,
  first: Call,
  response: Response,
  ask: (call: Call) => Promise<Response | undefined>,
): Promise<Response> {
  if (redirect === 'manual' && isRedirect(response)) {
    void response.body?.cancel()
    return asFetched(Response.error(), { type: 'opaqueredirect', url: response.url }, signal)
  }
  // Unlike Node, a browser hands this on even with `redirect: 'error'`.
  if (!response.headers.has('location')) return response
  const send = async (call: Call): Promise<Response> => {
    const init = { ...call, body: call.body as BodyInit, mode, credentials, cache }
    return (await ask(call)) ?? asFetched(await page.fetch(call.url, init), { redirected: true }, signal)
  }
  return followRedirects(first, response, redirect, { locate, send, failure })
}
