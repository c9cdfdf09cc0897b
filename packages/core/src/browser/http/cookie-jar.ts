import type { CookieJar } from '../../engine/platform.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { SetCookieOption } from '../../model/request.ts'

function cookieLine(name: string, value: string | null, options: SetCookieOption, isSecure: boolean): string {
  const { maxAge, path = '/', domain, priority, sameSite, httpOnly = true, partitioned } = options
  const expires = !value ? new Date(0) : maxAge ? new Date(Date.now() + maxAge) : options.expires
  return [
    `${name}=${value ?? ''}`,
    path && `path=${path}`,
    expires && `expires=${expires.toUTCString()}`,
    domain && `domain=${domain}`,
    priority && `priority=${priority.toLowerCase()}`,
    sameSite && `samesite=${sameSite === true ? 'strict' : sameSite.toLowerCase()}`,
    (options.secure ?? isSecure) && 'secure',
    httpOnly && 'httponly',
    partitioned && 'partitioned',
  ]
    .filter(Boolean)
    .join('; ')
}

/** Reads and writes the headers, as the `cookies` package does. A page can keep no key, so nothing is signed. */
export function cookieJar(request: HttpRequest, response: HttpResponse): CookieJar {
  return {
    isSecure: false,
    get(name) {
      const pair = request.headers.cookie?.split(/; */).find((each) => each.startsWith(`${name}=`))
      return pair?.slice(name.length + 1).replace(/^"(.*)"$/, '$1')
    },
    set(name, value, options, isSecure) {
      if (!name || /[;=]/.test(name)) throw new TypeError('argument name is invalid')
      const before = [response.getHeader('Set-Cookie') ?? []].flat().map(String)
      const kept = options?.overwrite ? before.filter((line) => !line.startsWith(`${name}=`)) : before
      response.setHeader('Set-Cookie', [...kept, cookieLine(name, value, options ?? {}, isSecure)])
    },
  }
}
