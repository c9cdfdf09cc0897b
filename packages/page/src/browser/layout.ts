// What the build tells the scripts that it writes for a page.

/** The first script of a page, and the worker. Their names never change, so that a page can be written by hand. */
export const PAGE_SCRIPT = 'mockdock.js'
export const WORKER_SCRIPT = 'mockdock-worker.js'
/** Beside them, for all that is fetched later. */
export const CHUNK_FOLDER = 'mockdock'

/** The files of `browser/catch/` that the first script fetches when it needs them. */
export const LATER_PARTS = [
  'answer-relay',
  'cookie-rules',
  'hand-over',
  'read-events',
  'redirects',
  'save-file',
  'xhr-answer',
] as const
export type LaterPart = (typeof LATER_PARTS)[number]
export const laterScript = (part: LaterPart, hash: string): string => `${CHUNK_FOLDER}/${part}-${hash}.js`

/** The calls that a mock could answer, as far as the build can tell. All others never wait for the mocks. */
export interface Reach {
  /** The source of a RegExp for a decoded path, with or without the app's base, in either case. */
  http: string
  /** The same for WebSockets. Nothing when there is no such mock. */
  sockets: string | undefined
  /** The source of a RegExp for the origins besides the page's own. */
  origins: string
}

export interface BootSetup {
  reach: Reach
  /** The module with the engine and the mocks, from the first script's folder. */
  engine: string
  /** Differs whenever one of the `LATER_PARTS` does. */
  laterHash: string
  /** The worker, with a query that changes with its content. */
  worker?: string
}

/** A file in `CHUNK_FOLDER` that is fetched when it is first needed. */
export type Asset = [name: string, size: number]
