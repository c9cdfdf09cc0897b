import type { HttpRequest } from '../../model/http.ts'
import { calledOrigin } from './called-origin.ts'

export type AllowedHosts = true | readonly string[]

/** The host and port that a request names, in HTTP/1 or HTTP/2. */
export function authorityOf({ headers }: HttpRequest): string | undefined {
  return (headers[':authority'] as string | undefined) ?? headers.host
}

/** The rule that all the hosts share against DNS rebinding. `url` is an origin, such as `http://localhost:80`. */
export function isAllowedUrl(url: string, allowed: AllowedHosts): boolean {
  if (allowed === true) return true
  if (!URL.canParse(url)) return false
  const { hostname } = new URL(url)
  if (hostname.startsWith('[') || /^\d+(?:\.\d+){3}$/.test(hostname)) return true
  return ['.localhost', ...allowed].some((entry) => {
    const name = entry.toLowerCase()
    return hostname === name || (name.startsWith('.') && `.${hostname}`.endsWith(name))
  })
}

export function hasAllowedHost(request: HttpRequest, allowed: AllowedHosts): boolean {
  const authority = authorityOf(request)
  return authority === undefined || isAllowedUrl(`http://${authority}`, allowed)
}

/** For ordinary requests. Over HTTPS the certificate stops a rebound name, so Vite accepts any. An intercepted call looks up no name. */
export function passesHostCheck(request: HttpRequest, allowed: AllowedHosts): boolean {
  return (
    request.socket.encrypted === true ||
    calledOrigin(request) !== undefined ||
    hasAllowedHost(request, allowed)
  )
}

export function hostRefusal(request: HttpRequest): string {
  return `The host "${authorityOf(request)}" is not allowed. Add it to the dev server's allowedHosts.`
}
