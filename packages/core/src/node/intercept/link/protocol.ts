// What passes over local sockets between a caller, which catches its own connections, and mocks that run elsewhere.

/** The first line on each of a caller's sockets. Only a link goes on with lines. */
export type SocketRole =
  | { kind: 'link' }
  | { kind: 'caught'; link: number; connection: number; isHttp2: boolean }
  | { kind: 'dialed'; dial: number }

/** What a caller gets on its link. Notes, which go both ways, are for the link's users to define. */
export type LinkMessage<Note> =
  | { kind: 'ready'; link: number }
  | { kind: 'note'; note: Note }
  | { kind: 'dial'; connection: number; dial: number }
  | { kind: 'fail'; connection: number; message: string; code: string | undefined }

/** What each process and thread of an app is told, when the command runs it. */
export interface AppSettings {
  /** The local socket to link to. */
  path: string
  /** Patterns of the origins whose calls go to the mocks first. */
  intercepted: string[]
  /** The origins at which the mock server itself listens. */
  server: string[]
}
