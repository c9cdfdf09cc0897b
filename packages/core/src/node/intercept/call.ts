// Where the two ends of a caught connection meet. They may be in different processes.
import type { Duplex } from 'node:stream'

/** Holds a `CallInfo`. A pooled connection serves many tests and pages, so it goes with each request. */
export const CALL_HEADER = 'x-mockdock-call'

export interface CallInfo {
  origin: string
  sandbox?: string | undefined
  scene?: string | undefined
  /** From a jar that the client knows nothing of. Only mocks are sent them. */
  cookies?: string | undefined
  /** The origin of the DOM that a test runs in, whose CORS checks are to pass. */
  page?: string | undefined
  /** Whether the connection is to close after this call. */
  isLast?: boolean
  /** In a test, whether the call fails if no mock answers. */
  mustBeMocked?: boolean
  /** Whether the origin is the mock server's own. Such a call goes out, with its sandbox and scene. */
  isForServer?: boolean
  /** Outside tests, the ids of the servers to ask in turn. */
  servers?: readonly number[]
}

/** A caught connection, as whoever serves it can act on it. */
export interface Connection {
  readonly isHttp2: boolean
  /** Makes the connection that the caller asked for, with its own TLS options, lookup and proxy. */
  dial(): Promise<Duplex>
  /** Gives the caller this as its socket's error. */
  fail(error: Error): void
}

/** One request that is about to be written. */
export interface Call {
  /** `head` is the start of the request as it is sent, and empty in HTTP/2. */
  describe(head: string): CallInfo
  onResponse?(head: string): void
  /** Whether nobody is left to hear the answer. */
  isAbandoned?(): boolean
}

/** Takes the calls to some origins. */
export interface Catcher {
  takes(origin: string): boolean
  /** Runs in the caller's async context. With nothing, the call is left alone. */
  callTo(origin: string): Call | undefined
  /** Gives the caller's end of a new connection to the mocks. */
  open(connection: Connection): Duplex | Promise<Duplex>
}

export const encodeCall = (info: CallInfo): string => encodeURIComponent(JSON.stringify(info))
export const decodeCall = (text: string): CallInfo => JSON.parse(decodeURIComponent(text)) as CallInfo
