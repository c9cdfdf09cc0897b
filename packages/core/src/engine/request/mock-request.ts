import type { IncomingMessage, ServerResponse } from 'node:http'
import { parse as parseQuery } from 'node:querystring'
import Cookies from 'cookies'
import type { GetCookieOption, MockRequest, MockResponse, SetCookieOption } from '../../model/request.ts'
import { splitScenes, type RequestHead } from '../match/screen.ts'
import type { CookiesOptions } from '../../model/options.ts'
import { bodyKindOf } from './body-kind.ts'

function queryOf(search: string): Record<string, unknown> {
  return search === '' ? {} : { ...parseQuery(search, '&', '=', { maxKeys: 0 }) }
}

export function readHead(
  request: IncomingMessage,
  search: string,
  activeScenes: readonly string[],
): RequestHead {
  const { headers } = request
  const { 'x-mock-scene': scenes, 'content-type': type } = headers
  return {
    method: request.method ?? 'GET',
    headers,
    bodyIsText: type !== undefined && ['form', 'multipart'].includes(bodyKindOf(type)),
    query: queryOf(search),
    refererQuery: queryOf((headers.referer && /\?([^#]*)/.exec(headers.referer)?.[1]) ?? ''),
    scenes: scenes === undefined ? activeScenes : splitScenes(scenes),
  }
}

export function asksToSkip({ headers }: IncomingMessage): boolean {
  const skip = headers['x-mock-skip']
  return skip !== undefined && /^(?:true|1)$/i.test(String(skip))
}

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
  return String(value).replace(/[^\x20-\x3a\x3c-\x7e]+/g, (text) =>
    encodeURIComponent(Buffer.from(text).toString()),
  )
}

/** Browsers take a `Secure` cookie over HTTPS, which a tunnel may have ended, and from their own machine. */
function takesSecureCookies({ headers, socket }: IncomingMessage): boolean {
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

/** Adds Mockdock's fields to Node's own request and response, so that middleware can use both. */
export class Extension {
  readonly request: MockRequest
  readonly response: MockResponse
  readonly #options: CookiesOptions | undefined
  readonly #shadowed: PropertyDescriptorMap | undefined
  #jar: Cookies | undefined

  constructor(
    request: IncomingMessage,
    response: ServerResponse,
    head: RequestHead,
    options?: CookiesOptions,
  ) {
    this.request = request as MockRequest
    this.response = response as MockResponse
    this.#options = options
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
    return this.#cookies().get(name, options as Cookies.GetOption)
  }

  #setCookie(name: string, value?: string | null, options?: SetCookieOption): void {
    const text = value == null ? null : cookieText(value)
    const secure = options?.secure ?? needsSecure(name, options ?? undefined)
    if (secure && (this.#options?.secure || takesSecureCookies(this.request))) {
      const jar = new Cookies(this.request, this.response, { ...this.#options, secure })
      jar.set(name, text, options)
    } else if (options?.secure) {
      throw new Error(
        `The cookie "${name}" is secure, so a browser would drop it over plain HTTP from ${this.request.headers.host}. Use localhost or HTTPS, or leave out "secure".`,
      )
    } else this.#cookies().set(name, text, options)
  }

  #cookies(): Cookies {
    this.#jar ??= new Cookies(this.request, this.response, { ...this.#options })
    return this.#jar
  }
}
