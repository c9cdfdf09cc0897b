// Where the two scripts of a page meet. The first catches the app's calls, and the second answers them.

/** A request as a server would get it. */
export interface Call {
  /** In upper case. */
  method: string
  url: URL
  /** By lower-case name. It includes what a browser adds by itself, such as `cookie`, `referer` and `host`. */
  headers: Record<string, string>
  body?: Uint8Array | undefined
  /** Tells the mock that the client has left. */
  signal?: AbortSignal | undefined
}

/** A response as a server would send it: a redirect is not followed, and no cookie is stored yet. */
export interface Answer {
  status: number
  statusText: string
  headers: [name: string, value: string][]
  /** A stream when the head came before the end. It fails if the mock drops the connection. */
  body: Uint8Array | ReadableStream<Uint8Array>
}

export type SocketMessage = string | Uint8Array

/** What one end of a WebSocket can do to the other. */
export interface SocketPeer {
  send(message: SocketMessage): void
  close(code: number, reason: string): void
}

export interface PageMocks {
  /** Nothing if no mock answers. Rejects if the mock drops the connection, or the call is aborted. */
  answer(call: Call): Promise<Answer | undefined>
  /** The mock's end, or nothing if no mock answers. `client` hears nothing until a task later. Rejects if refused. */
  connect(call: Call, client: SocketPeer): Promise<(SocketPeer & { protocol: string }) | undefined>
}

/** What the first script hands to the second. */
export interface Page {
  /** The first script's folder, with its last slash. The app's base is its path. */
  folder: URL
  /** As it was before any call was caught. */
  fetch: typeof fetch
  /** What the page's URL asked for, with `?mock-scene=` and `?mock-reset`. */
  asked: URLSearchParams
}

/** The default export of the second script. It resolves once the mock files have run. */
export type StartMocks = (page: Page) => Promise<PageMocks>
