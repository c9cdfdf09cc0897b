// What the worker and a page tell each other. A worker may be older or newer than the page.
import { WORKER_SCRIPT } from '../layout.ts'
import type { Answer } from '../calls.ts'

export const isOurs = (worker?: ServiceWorker | null): boolean => !!worker?.scriptURL.includes(WORKER_SCRIPT)

/** Raised whenever the messages change. A page answers `null` to another version. */
export const VERSION = 1

/** Each page that can answer holds this lock, so the worker need remember nothing. */
export const PAGE_LOCK = 'mockdock'

/** From a page that the worker does not control, as after a hard reload. */
export const CLAIM = 'mockdock:claim'

export interface Relayed extends Pick<Request, 'method' | 'url' | 'credentials' | 'referrer' | 'mode'> {
  headers: Record<string, string>
  body: Uint8Array | undefined
}

/** A request comes with a port for the replies. */
export interface ToPage {
  mockdock: number
  request?: Relayed
  /** A lock for the page to hold, whose name says which client it answers for. */
  lock?: string
}

/** The page says this first, to show that it is not frozen. */
export const HEARD = 'heard'
/** In place of a head or a chunk, when the mock has dropped the connection. */
export const DROPPED = 'dropped'

/** With no body, the worker asks for each chunk: `true` for the next, and `false` to leave. */
export type Head = Omit<Answer, 'body'> & { body: Uint8Array | null | undefined }

/** `null` says that no mock answers, or that the chunks have ended. */
export type Reply = typeof HEARD | typeof DROPPED | Head | Uint8Array | null
