import type { Eventually } from '../base/eventually.ts'
import type { HttpRequest, HttpResponse } from '../model/http.ts'
import type { MockHttpItem } from '../model/mock.ts'

export interface CookieSettings {
  /** Whether the connection counts as HTTPS, whatever it is. */
  readonly secure?: boolean | undefined
  /** `index` tells which key has made a signature, or gives -1. */
  readonly keys?: { sign(data: string): string; index(data: string, signature: string): number } | undefined
  /** A page can keep no key, so there `signed` has no effect. */
  readonly ignoresSigning?: boolean
}

/** The part of a client's WebSocket that a browser's and that of `ws` both have. */
export interface BackendSocket {
  readonly readyState: number
  binaryType: string
  send(data: string | ArrayBuffer): void
  close(): void
  addEventListener(type: 'open' | 'message' | 'error' | 'close', listener: (event: unknown) => void): void
}

/** What the engine cannot do by itself. */
export interface Platform {
  /** Parses a request's body and leaves the request unread. Bad input rejects with an `HttpError`. */
  readBody(request: HttpRequest, response: HttpResponse): Promise<unknown>
  /** The same for its bytes as they came. */
  readBytes(request: HttpRequest, response: HttpResponse): Promise<Uint8Array>
  /** The text of an uploaded file. Nothing if it was not kept. */
  readUpload(file: { filepath: string }): Promise<string | undefined>
  readonly cookies: CookieSettings
  /** The `Content-Type` for an extension, a file name or a media type. */
  lookUpType(type: string): Eventually<string>
  /** Nothing if the coding is not known. Throws on damaged data, or past `limit` bytes. `isCut` takes a body's start. */
  decompress(
    this: void,
    bytes: Uint8Array,
    coding: string | undefined,
    limit: number,
    isCut?: boolean,
  ): Uint8Array | undefined
  /** Takes the place of `decompress` for a caller that can wait, where the code for it has to be fetched. */
  decompressLater?(
    this: void,
    bytes: Uint8Array,
    coding: string,
    limit: number,
  ): Promise<Uint8Array | undefined>
  /** Keeps the length and coding in a head true to a stream. Only a connection depends on them. */
  withCheckedHead?(response: HttpResponse, body: unknown): unknown
  /** Ends a response as a failing network would. */
  dropConnection(response: HttpResponse, abruptly: boolean): void
  /** Makes an upgrade again, past the mocks. `origin` is where it goes if it was not meant for another already. */
  openSocket(request: HttpRequest, protocols: string[], origin: string | undefined): Eventually<BackendSocket>
  /** Middleware that sends one route to another server. */
  proxyRoute(config: NonNullable<MockHttpItem['proxy']>, hasOwnStatus: boolean): MockHttpItem['response']
}
