import type { Eventually } from '../base/eventually.ts'
import type { HttpRequest, HttpResponse } from './http.ts'
import type { MockHttpItem } from './mock.ts'
import type { MockRequest, MockResponse } from './request.ts'

/** How a call has ended, in gRPC's terms. */
export interface CallStatus {
  code: number
  /** Such as `not_found`. */
  name: string
  message: string
}

/** Puts a request that lies within another, such as one of a batch, to the mocks of the same state. */
export type ServeInner = (request: HttpRequest, response: HttpResponse, onUnmocked: () => void) => void

/** What the engine lends to one call. */
export interface CallSite {
  readonly request: MockRequest
  readonly response: MockResponse
  /** The mock that answers. */
  readonly mock: { readonly file: string } | undefined
  readonly platform: {
    readBytes(request: MockRequest, response: MockResponse): Promise<Uint8Array>
    decompress(
      this: void,
      bytes: Uint8Array,
      coding: string | undefined,
      limit: number,
    ): Uint8Array | undefined
  }
  beforeSend(): void
  /** Tells of a message, in its JSON form. */
  carried(from: 'client' | 'mock', message: unknown): void
  concluded(status: CallStatus): void
}

/** One request in a protocol that frames its bodies and errors in its own way. */
export interface ProtocolCall {
  /** Gives the request its `body`, and leaves it unread. It waits only the first time. */
  read(): Eventually<void>
  /** Takes over once the status and headers are set. */
  answer(definition: MockHttpItem): Eventually<void>
  /** Whether an error is the client's fault, or a status that the mock meant to send. */
  expects(error: unknown): boolean
  fail(error: unknown): void
  /** The request goes on to the host. */
  leave(): void
}

export interface Protocol {
  /** How the path of a call ends. Unlike a url, it is matched by case: `GetId` and `GetID` are two methods. */
  readonly path: string
  /** Of the operations that share its url, the one that its mock answers. */
  readonly operation?: string
  open(site: CallSite): ProtocolCall
}
