import type { IncomingMessage } from 'node:http'
import { markInSession } from '../../engine/request/in-session.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'

/** What a session's first request had. */
export interface SessionMarks {
  /** That of its mock. Elsewhere, a query value that equals its id means something else. */
  path: string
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
    const { path, search } = parseRequestPath(request.url ?? '/')
    for (const value of new URLSearchParams(search).values()) {
      const marks = this.#byId.get(value)
      if (!marks || !`${path}/`.toLowerCase().startsWith(`${marks.path}/`.toLowerCase())) continue
      markInSession(request)
      request.headers['x-mock-scene'] = marks.scenes.join()
      return marks
    }
    return undefined
  }
}
