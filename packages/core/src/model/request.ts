import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { File } from 'formidable'

export interface GetCookieOption {
  /** Check the cookie's signature against `cookiesOptions.keys`. Default: `true` when there are keys and options are given. */
  signed?: boolean
}

export interface SetCookieOption {
  /** Milliseconds until it expires. Default: the browser session. */
  maxAge?: number
  /** When it expires. Default: the browser session. */
  expires?: Date
  /** Default `'/'`. */
  path?: string
  /** Default: the request's host. */
  domain?: string
  /** Default: `true` over HTTPS, and on loopback for a cookie that browsers take only if it is secure. */
  secure?: boolean
  /** Default `true`. */
  httpOnly?: boolean
  /** Default: not set. */
  sameSite?: 'strict' | 'lax' | 'none' | boolean
  /** Add a `.sig` cookie made with `cookiesOptions.keys`. Default: `true` when there are keys and the cookie has options. */
  signed?: boolean
  /** Replace a cookie of this name set earlier in the response. Default `false`. */
  overwrite?: boolean
  /** Default: not set. */
  priority?: 'low' | 'medium' | 'high'
  /** Default `false`. */
  partitioned?: boolean
  /** Spells the value. `String` sends it as it is. Default: percent-encodes what would not be read back. */
  encode?: (value: string) => string
}

/** What Mockdock adds to Node's request. */
export interface ExtraRequest<Params = Record<string, any>> {
  /** The query string; a repeated key is a list. */
  query: Record<string, any>
  /** The query string of the page that made the request. */
  refererQuery: Record<string, any>
  /** The parameters of the mock's `url`, decoded. */
  params: Params
  /** The parsed body: an object, a string or a Buffer, by its content type. */
  body: any
  headers: IncomingHttpHeaders
  getCookie: (name: string, options?: GetCookieOption) => string | undefined
}

export type MockRequest<Params = Record<string, any>> = IncomingMessage &
  ExtraRequest<Params> & { originalUrl?: string }

export type MockResponse = ServerResponse & {
  /** Sets a cookie; with no value, deletes it. */
  setCookie: (name: string, value?: string | null, options?: SetCookieOption) => void
}

export type NextFunction = (error?: unknown) => void

/** An uploaded file in a multipart body. */
export type FormidableFile = File | File[]

/** Connect middleware. With no `next`, an unmocked request gets a 404. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next?: NextFunction) => void
