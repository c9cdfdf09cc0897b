import { wellFormed } from '../../base/bytes.ts'
import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { GetCookieOption, MockRequest, MockResponse, SetCookieOption } from '../../model/request.ts'
import type { CookieJar, Platform } from '../platform.ts'
import type { RequestHead } from './request-head.ts'

const ADDED_FIELDS = ['query', 'refererQuery', 'params', 'body', 'getCookie'] as const

// Spelt out, since a look-up by a changing name is many times slower.
function hasAddedField(request: object): boolean {
  return (
    'query' in request ||
    'refererQuery' in request ||
    'params' in request ||
    'body' in request ||
    'getCookie' in request
  )
}

/** Express has its own `query`, which cannot be assigned to, and wants it back if the request goes on. */
function shadowAddedFields(request: MockRequest): PropertyDescriptorMap {
  const shadowed: PropertyDescriptorMap = {}
  for (const name of ADDED_FIELDS) {
    if (!(name in request)) continue
    const own = Object.getOwnPropertyDescriptor(request, name)
    if (own) shadowed[name] = own
    const value: unknown = request[name]
    Object.defineProperty(request, name, { value, writable: true, configurable: true, enumerable: true })
  }
  return shadowed
}

/** What a cookie cannot hold is percent-encoded, so that text stays one value. */
function cookieText(value: unknown): string {
  return String(value).replace(/[^\x20-\x3a\x3c-\x7e]+/g, (text) => encodeURIComponent(wellFormed(text)))
}

/** Browsers take a `Secure` cookie over HTTPS, which a tunnel may have ended, and from their own machine. */
function takesSecureCookies({ headers, socket }: HttpRequest): boolean {
  const host = String(headers.host ?? headers[':authority'] ?? '')
  return (
    'encrypted' in socket ||
    /^https\b/i.test(String(headers['x-forwarded-proto'])) ||
    /^(?:(?:[\w.-]+\.)?localhost\.?|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/i.test(host)
  )
}

/** Browsers drop such a cookie unless it is `Secure`. */
function needsSecure(name: string, { sameSite, partitioned }: SetCookieOption = {}): boolean {
  return /^__(?:host|secure)-/i.test(name) || /^none$/i.test(String(sameSite)) || partitioned === true
}

/** Adds Mockdock's fields to the platform's own request and response, so that middleware can use both. */
export class Extension {
  readonly request: MockRequest
  readonly response: MockResponse
  readonly #platform: Pick<Platform, 'cookiesOf'>
  readonly #shadowed: PropertyDescriptorMap | undefined
  #jar: CookieJar | undefined

  constructor(
    request: HttpRequest,
    response: HttpResponse,
    head: RequestHead,
    platform: Pick<Platform, 'cookiesOf'>,
  ) {
    this.request = request as MockRequest
    this.response = response as MockResponse
    this.#platform = platform
    if (hasAddedField(request)) this.#shadowed = shadowAddedFields(this.request)
    this.request.query = head.query
    this.request.refererQuery = head.refererQuery
    this.request.getCookie = this.#getCookie.bind(this)
    this.response.setCookie = this.#setCookie.bind(this)
  }

  /** Leaves the request as it came, for whoever gets it next. */
  undo(): void {
    for (const name of ADDED_FIELDS) Reflect.deleteProperty(this.request, name)
    if (this.#shadowed) Object.defineProperties(this.request, this.#shadowed)
  }

  #getCookie(name: string, options?: GetCookieOption): string | undefined {
    return this.#cookies().get(name, options)
  }

  #setCookie(name: string, value?: string | null, options?: SetCookieOption): void {
    const text = value == null ? null : cookieText(value)
    const secure = options?.secure ?? needsSecure(name, options ?? undefined)
    const isSecure = secure && (this.#cookies().isSecure || takesSecureCookies(this.request))
    if (options?.secure && !isSecure) {
      throw new Error(
        `The cookie "${name}" is secure, so a browser would drop it over plain HTTP from ${this.request.headers.host}. Use localhost or HTTPS, or leave out "secure".`,
      )
    }
    this.#cookies().set(name, text, options, isSecure)
  }

  #cookies(): CookieJar {
    return (this.#jar ??= this.#platform.cookiesOf(this.request, this.response))
  }
}
