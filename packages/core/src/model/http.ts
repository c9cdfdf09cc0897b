import type { IncomingHttpHeaders, OutgoingHttpHeader, OutgoingHttpHeaders } from 'node:http'

// The part of a request and a response that the engine uses. Node's own objects have it, in HTTP/1 and
// HTTP/2, so they are passed as they are. Another platform imitates this much.

export interface HttpRequest {
  readonly method?: string | undefined
  readonly url?: string | undefined
  readonly headers: IncomingHttpHeaders
  readonly httpVersion: string
  readonly httpVersionMajor: number
  readonly socket: { readonly destroyed: boolean; readonly encrypted?: boolean }
}

type Listener = (...args: any[]) => void

export interface HttpResponse {
  readonly req: HttpRequest
  statusCode: number
  /** Empty for the usual text of the status. */
  statusMessage: string
  readonly headersSent: boolean
  readonly writableEnded: boolean
  readonly destroyed: boolean
  getHeader(name: string): OutgoingHttpHeader | undefined
  getHeaderNames(): string[]
  getHeaders(): OutgoingHttpHeaders
  hasHeader(name: string): boolean
  setHeader(name: string, value: number | string | readonly string[]): unknown
  appendHeader(name: string, value: string | readonly string[]): unknown
  removeHeader(name: string): void
  writeHead(status: number): unknown
  flushHeaders(): void
  /** `false` asks for a pause until `drain`. */
  write(chunk: string | Uint8Array): boolean
  end(chunk?: string | Uint8Array): unknown
  destroy(): unknown
  /** `close` ends every response. `finish` comes before it for one that was sent whole. */
  on(event: 'close' | 'finish' | 'drain' | 'pipe', listener: Listener): this
  once(event: 'close' | 'finish', listener: Listener): this
  off(event: 'close' | 'drain', listener: Listener): this
  emit(event: 'drain'): unknown
}
