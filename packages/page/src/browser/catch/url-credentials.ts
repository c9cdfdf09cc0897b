import type { Link } from './link.ts'

/** A `Request` refuses a URL that has a user name or a password, but a redirect may lead to one. */
export function withoutCredentials(url: URL | string): URL {
  return Object.assign(new URL(url), { username: '', password: '' })
}

/** An XMLHttpRequest sends the credentials of its URL only once the server has asked for them. */
export async function sendAs(
  { username, password }: URL,
  link: Link,
  request: Request,
  body?: unknown,
): Promise<Response | undefined> {
  const response = await link.send(request, body)
  const isAsked =
    response?.status === 401 && /\bbasic\b/i.test(response.headers.get('www-authenticate') ?? '')
  if (!isAsked || !(username || password)) return response
  void response.body?.cancel()
  request.headers.set('authorization', `Basic ${btoa(unescape(`${username}:${password}`))}`)
  return link.send(request, body)
}
