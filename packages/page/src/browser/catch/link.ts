import type { BootSetup, LaterPart } from '../layout.ts'
import type { Answer, Call, Page, PageMocks } from '../calls.ts'
import type { ReachTest } from '../in-reach.ts'
import type { PageCookies } from './cookies.ts'

/** What of a `Request` decides on the headers that a browser adds. */
export type Sender = Partial<Pick<Request, 'credentials' | 'referrer' | 'referrerPolicy'>>

/** The way from whatever catches a call to the mocks. Code that is fetched later shares nothing else. */
export interface Link {
  readonly page: Page
  readonly setup: BootSetup
  readonly reaches: ReachTest
  readonly cookies: PageCookies
  /** Nothing if they failed to load. */
  readonly mocks: Promise<PageMocks | undefined>
  /**
   * The page's own calls wait for this. Relayed ones must not: an older worker makes way for a newer one only
   * when it has its answers.
   */
  relayStarted?: Promise<void>
  /** Fetches a file of this folder that the first script leaves out. A failure has been reported. */
  readonly later: <Module>(part: LaterPart) => Promise<Module>
  /** One request and its response, with a browser's headers and cookies. Nothing if no mock answers. */
  readonly ask: (call: Call, sender: Sender) => Promise<Answer | undefined>
  /** As `fetch` does it. Nothing if no mock answers, and then the request is still unread. */
  readonly send: (request: Request, body?: unknown) => Promise<Response | undefined>
}

/** Nothing for a URL that is invalid, which the browser's own function then refuses in its own words. */
export function urlOf(target: unknown): URL | undefined {
  try {
    return new URL(target as string, document.baseURI)
  } catch {
    return undefined
  }
}

export function report(message: string, ...details: unknown[]): undefined {
  console.error('[mockdock] %s', message, ...details)
}
