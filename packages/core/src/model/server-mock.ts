import type { IncomingMessage, Server } from 'node:http'
import type { MockWebsocketItem } from './mock.ts'

/** One client of a `ServerMock`, over however many requests. */
export interface ServerMockSession {
  /** Lists a message in the inspector. A binary one is given as its size. */
  record(from: 'client' | 'mock', message: string | number, event?: string): void
  close(): void
}

export interface ServerMockContext {
  /** Registers what to undo after an edit, at a reset and on close. From then on, it runs a cleanup at once. */
  onCleanup(this: void, cleanup: () => unknown): void
  /** The url's path, with no slash at its end. */
  readonly path: string
  /** Later requests below `path` with this random `id` as a query value get the sandbox and the scenes of this one. */
  openSession(this: void, request: IncomingMessage, id: string): ServerMockSession
  /** Takes what the inspector or a test sends to the mock's clients, and gives their number. */
  onSend(this: void, send: (text: string, path: string | undefined) => number): void
}

/** A mock for a library that attaches itself to an HTTP server. It needs Node. */
export interface ServerMock extends Pick<MockWebsocketItem, 'enabled' | 'log' | 'name' | 'scene'> {
  /** A plain path, or a URL. The requests and upgrades at and below it go to the server. */
  url: string
  /** What messages and the inspector call it. */
  protocol: string
  /** The file and line where it is written. Default: those of its url. */
  place?: string
  /** Runs before the first request. The server has no port of its own. */
  attach(this: void, server: Server, context: ServerMockContext): unknown
}
