import type { MockWebsocketItem, WebSocketSetupContext } from '../../model/mock.ts'

/** @ts-ignore socket.io is an optional peer, and without it this is `any`. */
export type SocketIoServer = import('socket.io').Server
/** @ts-ignore */
export type SocketIoOptions = Partial<Omit<import('socket.io').ServerOptions, 'path' | 'cors'>>

export interface SocketIoMock extends Pick<MockWebsocketItem, 'enabled' | 'log' | 'name' | 'scene'> {
  /** The client's `path` option, not a namespace. Default `'/socket.io'`. */
  url?: string
  /** For socket.io's `Server`, such as `maxHttpBufferSize`. Default: socket.io's own, but no `httpCompression`. */
  options?: SocketIoOptions
  /** Runs once, before the first connection. */
  setup(this: void, io: SocketIoServer, context: WebSocketSetupContext): unknown
}

export const DEFAULT_URL = '/socket.io'

/** Runs a socket.io server on the mock server's port. Needs `socket.io`. */
export function defineSocketIo(mock: SocketIoMock): MockWebsocketItem {
  return { ...mock, url: mock?.url ?? DEFAULT_URL, socketIo: true } as unknown as MockWebsocketItem
}
