import type { HttpRequest, HttpResponse } from '../../model/http.ts'
import type { MockRequest, MockResponse } from '../../model/request.ts'
import type { Platform } from '../platform.ts'
import { CookieJar } from './cookie-jar.ts'
import type { RequestHead } from './request-head.ts'

const ADDED_FIELDS = ['query', 'refererQuery', 'params', 'body', 'getCookie'] as const

/** Where a request keeps its `State`, which `stateOf` reads. */
export const STATE = Symbol('state')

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

/** Adds Mockdock's fields to the platform's own request and response, so that middleware can use both. */
export class Extension {
  readonly request: MockRequest
  readonly response: MockResponse
  readonly #shadowed: PropertyDescriptorMap | undefined

  constructor(
    request: HttpRequest,
    response: HttpResponse,
    head: RequestHead,
    platform: Pick<Platform, 'cookies'>,
    state: object,
  ) {
    this.request = request as MockRequest
    this.response = response as MockResponse
    if (hasAddedField(request)) this.#shadowed = shadowAddedFields(this.request)
    ;(request as { [STATE]?: object })[STATE] = state
    this.request.query = head.query
    this.request.refererQuery = head.refererQuery
    const jar = new CookieJar(request, response, platform.cookies)
    this.request.getCookie = jar.get.bind(jar)
    this.response.setCookie = jar.set.bind(jar)
  }

  /** Leaves the request as it came, for whoever gets it next. */
  undo(): void {
    for (const name of ADDED_FIELDS) Reflect.deleteProperty(this.request, name)
    if (this.#shadowed) Object.defineProperties(this.request, this.#shadowed)
  }
}
