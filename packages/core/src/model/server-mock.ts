import type { IncomingMessage, Server } from 'node:http'
import type { MockWebsocketItem, WebSocketSetupContext } from './mock.ts'

/** One client of a `ServerMock`, over however many requests. */
export interface ServerMockSession {
  /** Lists a message in the inspector. A binary one is given as its size. */
  record(from: 'client' | 'mock', message: string | number, event?: string): void
  close(): void
}

export interface ServerMockContext extends WebSocketSetupContext {
  /** The url's path, with no slash at its end. */
  readonly path: string
  /** Later requests whose query has `id` as a value get the sandbox and the scenes of this one. */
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
  /** Runs before the first request. The server has no port of its own. */
  attach(this: void, server: Server, context: ServerMockContext): unknown
}
