import type { OutgoingHttpHeaders } from 'node:http'
import type { WebSocket, WebSocketServer } from 'ws'
import type { LogLevel } from '../base/logger.ts'
import type { MockRequest, MockResponse, NextFunction, SetCookieOption } from './request.ts'
import type { UrlParams } from './url-params.ts'

type KnownMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'HEAD' | 'OPTIONS' | 'TRACE'
export type Method = KnownMethod | Lowercase<KnownMethod> | '*' | (string & {})

/** A JSON value, a string, bytes, a `Blob`, a form, a Node or web stream, a generator, or a `Response`. */
export type ResponseBody = string | number | boolean | null | undefined | object

/** A value, or a (possibly async) function of the request that gives it. */
export type FromRequest<Value, Params = Record<string, any>> =
  | Value
  | ((request: MockRequest<Params>) => Value | Promise<Value>)

export type Delay = number | readonly [min: number, max: number]
export type ResponseCookies = Record<string, string | null | readonly [string | null, SetCookieOption?]>

/** What a part of the request must be: a deep subset, with a RegExp or a function for any value. */
export type Expected =
  | string
  | number
  | boolean
  | null
  | undefined
  | ((value: any) => unknown)
  | RegExp
  | readonly Expected[]
  | { readonly [key: string]: any }

export type Template<Params = Record<string, any>> =
  | string
  | number
  | boolean
  | null
  | undefined
  | ((request: MockRequest<Params>, loop: { index?: number; item?: any }) => unknown)
  | readonly Template<Params>[]
  | { readonly [key: string]: Template<Params> }
  | object

export interface MockValidator {
  query?: Record<string, Expected>
  params?: Record<string, Expected>
  headers?: Record<string, Expected>
  refererQuery?: Record<string, Expected>
  body?: Record<string, Expected> | Expected
}

export interface MockErrorConfig {
  /** How often the error is sent, from 0 to 1. Default `0.5`. */
  probability?: number
  /** Default `500`. */
  status?: number
  /** Default: the usual text of the status. */
  statusText?: string
  /** Default: empty. */
  body?: FromRequest<ResponseBody>
  /** Fail the network instead: drop the connection, never answer, or cut the body short. Default: none. */
  fault?: 'reset' | 'hang' | 'truncate'
}

export interface ProxyConfig {
  /** An `http:` or `https:` URL. Its path goes before the request's. */
  target: string
  /** Changes the path with its query: a function, or RegExp sources with their replacements. Default: none. */
  rewrite?: ((path: string) => string) | Record<string, string>
  /** Added to the request. Default: none. */
  headers?: Record<string, string>
}

interface MockBase<Url> {
  /** A path in path-to-regexp 8 syntax, or a RegExp. `?a=1` in it is a query condition. */
  url: Url
  /** `false` leaves the mock out. Default `true`. */
  enabled?: boolean
  /** The log level for this mock. Default: the plugin's. */
  log?: boolean | LogLevel
  /** Sent as `X-Mock-Name`. Default: the file. */
  name?: string
  /** The mock matches only while one of these scenes is active. Default: always. */
  scene?: string | readonly string[]
}

export interface MockHttpItem<Url = string | RegExp, Params = UrlParams<Url>> extends MockBase<Url> {
  ws?: false
  /** One or a list, in any case; `'*'` for all. Default GET and POST. */
  method?: Method | readonly Method[]
  /** Default `200`. */
  status?: FromRequest<number, Params>
  /** Default: the usual text of the status. */
  statusText?: string
  /** Response headers; a header may be a list. Default: none. */
  headers?: FromRequest<OutgoingHttpHeaders | Record<string, string | number | string[]>, Params>
  /** Cookies to set, each `value` or `[value, options]`. Default: none. */
  cookies?: FromRequest<ResponseCookies, Params>
  /** What to send; wins over `response`. Default: empty. */
  body?: ResponseBody | ((request: MockRequest<Params>) => unknown)
  /** A body that is filled in for each request: `{{ expressions }}`, `$repeat`, `$each`, `$if` and `$file`. */
  template?: Template<Params>
  /** Makes the template give the same data for the same path and query. Default: the option's. */
  seed?: number | string
  /** `json`, `text`, `buffer`, a MIME type, an extension or a file name. Default `json`, or `text` for a string that is not JSON. */
  type?: 'json' | 'text' | 'buffer' | (string & {})
  /** Milliseconds to wait, or `[min, max]`. Default `0`. */
  delay?: FromRequest<Delay, Params>
  /** Middleware that writes the response itself, or calls `next()` to hand the request on. One that takes no `res` answers with what it returns. */
  response?: (request: MockRequest<Params>, response: MockResponse, next: NextFunction) => unknown
  /** Conditions on the request. Default: none. */
  validator?: MockValidator | ((request: MockRequest<Params>) => unknown)
  /** Fails a share of the requests. Default: none. */
  error?: MockErrorConfig
  /** One step a call, counted for each path and laid over the mock's own fields. The last repeats. Default: none. */
  sequence?: readonly MockStep<Params>[]
  /** Start the sequence again after its last step. Default `false`. */
  loop?: boolean
  /** Changes the mock's body, or else the backend's: a JSON Merge Patch, or a function. Default: none. */
  patch?: ((body: any, request: MockRequest<Params>) => unknown) | object
  /** Sends this route to another server. Default: none. */
  proxy?: string | ProxyConfig
  /** Redirects there, with `:params` filled in; 302 unless `status` is set. Default: none. */
  redirect?: string
  /** Wraps the body in a call when the query has `callback`, or the named parameter. Default `false`. */
  jsonp?: boolean | string
  /** Keeps the first body for each method, path, query and request body. Default `false`. */
  cache?: boolean
  /** Bytes a second. Default: no limit. */
  throttle?: number
}

/** The fields that say what to answer, as opposed to when. */
export type MockStep<Params = Record<string, any>> = Omit<
  MockHttpItem<string, Params>,
  keyof MockBase<string> | 'ws' | 'method' | 'validator' | 'sequence' | 'loop'
>

export interface WebSocketSetupContext {
  /** Registers what to undo when the file is edited or the server closes. */
  onCleanup: (cleanup: () => unknown) => void
}

/** A `ws` server whose `connection` request has `params`, `query` and `getCookie`. */
export type MockWebSocketServer<Params = Record<string, any>> = {
  on(event: 'connection', listener: (socket: WebSocket, request: MockRequest<Params>) => unknown): void
} & WebSocketServer

export interface MockWebsocketItem<Url = string | RegExp, Params = UrlParams<Url>> extends MockBase<Url> {
  ws: true
  /** Runs once for each path, before its first connection. */
  setup: (wss: MockWebSocketServer<Params>, context: WebSocketSetupContext) => unknown
}

export type MockItem = MockHttpItem | MockWebsocketItem
export type MockOptions = MockItem[]
