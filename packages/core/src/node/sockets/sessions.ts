import type { IncomingMessage } from 'node:http'
import { markInSession } from '../../engine/request/in-session.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'

/** What a session's first request had. */
export interface SessionMarks {
  sandbox: string | undefined
  scenes: readonly string[]
}

/**
 * Keeps all the requests of a session with the mock that opened it. A browser puts no header on an upgrade, and
 * a cookie or the active scenes may change between two polls.
 */
export class Sessions {
  readonly #byId = new Map<string, SessionMarks>()

  /** Returns the undo. */
  add(id: string, marks: SessionMarks): () => void {
    this.#byId.set(id, marks)
    return () => this.#byId.delete(id)
  }

  /** Gives a request the scenes of its session, if it has one. */
  resume(request: IncomingMessage): SessionMarks | undefined {
    if (this.#byId.size === 0) return undefined
    for (const value of new URLSearchParams(parseRequestPath(request.url ?? '/').search).values()) {
      const marks = this.#byId.get(value)
      if (!marks) continue
      markInSession(request)
      request.headers['x-mock-scene'] = marks.scenes.join()
      return marks
    }
    return undefined
  }
}
