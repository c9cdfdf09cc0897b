import type { Eventually } from '../base/eventually.ts'
import type { HttpRequest, HttpResponse } from '../model/http.ts'
import type { MockHttpItem } from '../model/mock.ts'
import type { GetCookieOption, SetCookieOption } from '../model/request.ts'

export interface CookieJar {
  /** Whether the connection counts as secure, whatever it is. */
  readonly isSecure: boolean
  get(name: string, options?: GetCookieOption): string | undefined
  /** `null` deletes it. With `isSecure`, the browser is known to take a `Secure` cookie here. */
  set(name: string, value: string | null, options: SetCookieOption | undefined, isSecure: boolean): void
}

/** The charsets besides UTF-8. */
export interface Charsets {
  encodingExists(label: string): boolean
  encode(text: string, label: string, options?: { addBOM?: boolean }): Uint8Array
  decode(bytes: Uint8Array, label: string): string
}

/** What the engine cannot do by itself. */
export interface Platform {
  /** Parses a request's body and leaves the request unread. Bad input rejects with an `HttpError`. */
  readBody(request: HttpRequest, response: HttpResponse): Promise<unknown>
  /** The same for its bytes as they came. */
  readBytes(request: HttpRequest, response: HttpResponse): Promise<Uint8Array>
  cookiesOf(request: HttpRequest, response: HttpResponse): CookieJar
  /** The `Content-Type` for an extension, a file name or a media type. */
  lookUpType(type: string): Eventually<string>
  loadCharsets(this: void): Promise<Charsets>
  /** Nothing if the coding is not known. Throws on damaged data, or past `limit` bytes. `isCut` takes a body's start. */
  decompress(
    this: void,
    bytes: Uint8Array,
    coding: string | undefined,
    limit: number,
    isCut?: boolean,
  ): Uint8Array | undefined
  /** Keeps the length and coding in a head true to a stream. Only a connection depends on them. */
  withTrueHead?(response: HttpResponse, body: unknown): unknown
  /** Ends a response as a failing network would. */
  dropConnection(response: HttpResponse, abruptly: boolean): void
  /** Middleware that sends one route to another server. */
  proxyRoute(config: NonNullable<MockHttpItem['proxy']>, hasOwnStatus: boolean): MockHttpItem['response']
}
