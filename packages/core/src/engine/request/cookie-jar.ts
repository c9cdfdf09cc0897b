import { encodeCookie, sentCookies } from '../../base/cookies.ts'
import { percentDecode } from '../../base/query.ts'
import { showValue } from '../../base/show-value.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { GetCookieOption, SetCookieOption } from '../../model/request.ts'
import type { CookieSettings } from '../platform.ts'
import { authorityOf } from './allowed-hosts.ts'

/** What may stand in each place of a `Set-Cookie` header. */
const SYNTAX = Object.entries({
  name: /^[ -:<>-~\xa0-\xff]+$/,
  value: /^[ -:<-~\xa0-\xff]*$/,
  path: /^[ -:=-~]*$/,
  domain: /^(?:\.?[a-z\d][a-z\d.-]*)?$/i,
  priority: /^(?:low|medium|high)$/i,
  sameSite: /^(?:lax|none|strict|true)$/i,
  maxAge: /^-?[\d.]+$/,
})

function formatSetCookie(name: string, value: string, options: SetCookieOption): string {
  const given: Record<string, unknown> = { ...options, name, value }
  for (const [field, syntax] of SYNTAX) {
    if (given[field] != null && given[field] !== false && !syntax.test(String(given[field] as string)))
      throw new Error(`The cookie ${showValue(name)} cannot have the ${field} ${showValue(given[field])}.`)
  }
  const { maxAge, path = '/', domain, priority, sameSite, secure, httpOnly = true, partitioned } = options
  const lifetime = maxAge || maxAge === 0 ? Date.now() + Number(maxAge) : options.expires
  const expires = value === '' || maxAge === 0 ? 0 : lifetime
  return [
    `${name}=${value}`,
    path && `path=${path}`,
    expires != null && `expires=${new Date(expires).toUTCString()}`,
    domain && `domain=${domain}`,
    priority && `priority=${priority.toLowerCase()}`,
    sameSite && `samesite=${sameSite === true ? 'strict' : sameSite.toLowerCase()}`,
    secure && 'secure',
    httpOnly && 'httponly',
    partitioned && 'partitioned',
  ]
    .filter(Boolean)
    .join('; ')
}

/** Browsers take a `Secure` cookie over HTTPS, which a tunnel may have ended, and from their own machine. */
function takesSecureCookies(request: HttpRequest): boolean {
  return (
    'encrypted' in request.socket ||
    /^https\b/i.test(String(request.headers['x-forwarded-proto'])) ||
    /^(?:(?:[\w.-]+\.)?localhost\.?|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/i.test(authorityOf(request) ?? '')
  )
}

/** Browsers drop such a cookie unless it is `Secure`. */
function needsSecure(name: string, { sameSite, partitioned }: SetCookieOption): boolean {
  return /^__(?:host|secure)-/i.test(name) || /^none$/i.test(String(sameSite)) || partitioned === true
}

/** The cookies of one request and its response. A signed one has a twin, `name.sig`, that holds its signature. */
export class CookieJar {
  readonly #request: HttpRequest
  readonly #response: HttpResponse
  readonly #settings: CookieSettings

  constructor(request: HttpRequest, response: HttpResponse, settings: CookieSettings) {
    this.#request = request
    this.#response = response
    this.#settings = settings
  }

  get(name: string, options?: GetCookieOption): string | undefined {
    const sent = sentCookies(this.#request.headers.cookie)
    const value = sent.get(name)
    if (value === undefined) return undefined
    const keys = this.#keysFor(name, options)
    if (keys) {
      const signature = sent.get(`${name}.sig`)
      if (!signature) return undefined
      const index = keys.index(`${name}=${value}`, signature)
      // A signature by an older key is renewed, and a wrong one deleted.
      if (index !== 0) this.set(`${name}.sig`, index < 0 ? null : keys.sign(`${name}=${value}`))
      if (index < 0) return undefined
    }
    return percentDecode(value)
  }

  /** With no value, it deletes the cookie. */
  set(name: string, value: unknown, options?: SetCookieOption): void {
    const own = { ...options, secure: this.#isSecure(name, options ?? {}) }
    const text = (own.encode ?? encodeCookie)(String((value ?? '') as string))
    this.#add(name, text, own)
    const keys = this.#keysFor(name, options)
    if (keys) this.#add(`${name}.sig`, text && keys.sign(`${name}=${text}`), own)
  }

  #add(name: string, text: string, options: SetCookieOption): void {
    const before = [this.#response.getHeader('Set-Cookie') ?? []].flat().map(String)
    const kept = options.overwrite ? before.filter((line) => !line.startsWith(`${name}=`)) : before
    this.#response.setHeader('Set-Cookie', [...kept, formatSetCookie(name, text, options)])
  }

  #keysFor(name: string, options: GetCookieOption | undefined): CookieSettings['keys'] {
    const { keys, ignoresSigning } = this.#settings
    if (options?.signed && !keys && !ignoresSigning)
      throw new Error(`The cookie "${name}" is signed, which takes a secret. Set cookiesOptions.keys.`)
    return options && options.signed !== false ? keys : undefined
  }

  #isSecure(name: string, options: SetCookieOption): boolean {
    const request = this.#request
    const isHttps = this.#settings.secure ?? 'encrypted' in request.socket
    const isTaken = isHttps || takesSecureCookies(request)
    if (options.secure && !isTaken) {
      throw new Error(
        `The cookie "${name}" is secure, so a browser would drop it over plain HTTP from ${request.headers.host}. Use localhost or HTTPS, or leave out "secure".`,
      )
    }
    return options.secure ?? (isHttps || (isTaken && needsSecure(name, options)))
  }
}
