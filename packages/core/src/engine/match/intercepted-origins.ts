import type { HttpRequest } from '../../model/http.ts'
import type { Mock } from '../mock/normalize.ts'
import { calledOrigin, ownOrigin } from '../request/called-origin.ts'
import { matchesOrigin, originIn } from '../url/origin-pattern.ts'
import type { Candidate, Candidates } from './mock-table.ts'
import { additionOf } from './rank.ts'

const MAY_BE_THIS_SERVER = /\/\/(?:[^/]*localhost|[\d.]+|\[.*\])(?::|$)/

/** The origins whose calls come to a server. While there are any, a mock that names an origin answers only that one. */
export class InterceptedOrigins {
  readonly #configured: readonly string[]
  #additions = 0

  constructor(configured: readonly string[]) {
    this.#configured = configured.map((origin) => originIn(origin)!)
  }

  get areAny(): boolean {
    return this.#configured.length > 0 || this.#additions > 0
  }

  /** Notes that more are intercepted than the option names, until the result is called. */
  add(): () => void {
    this.#additions++
    return () => {
      this.#additions--
    }
  }

  /** The origin that mocks must agree with, or nothing when paths alone count. */
  originOf(request: HttpRequest): string | undefined {
    return calledOrigin(request) ?? (this.areAny ? ownOrigin(request) : undefined)
  }

  /** Whether the option names the origin of a call. */
  include(origin: string): boolean {
    return this.#configured.some((own) => matchesOrigin(own, origin))
  }

  /** Whether the option leaves this origin out, and so no call for it can come. */
  leaveOut(origin: string): boolean {
    if (this.#configured.length === 0 || this.#additions > 0 || MAY_BE_THIS_SERVER.test(origin)) return false
    return !this.#configured.some((own) => matchesOrigin(own, origin) || matchesOrigin(origin, own))
  }
}

/** Lifts each mock that names an origin above those that name none and have as specific a url. */
export function ownOriginFirst<Kind extends Mock>(candidates: Candidates<Kind>): Candidates<Kind> {
  const ordered: Candidate<Kind>[] = []
  for (const candidate of candidates) {
    const { origin, pattern } = candidate.mock
    const isPassed = ({ mock }: Candidate): boolean =>
      mock.origin === undefined &&
      mock.pattern.rank === pattern.rank &&
      additionOf(mock) === additionOf(candidate.mock)
    const place = origin === undefined ? -1 : ordered.findIndex(isPassed)
    ordered.splice(place === -1 ? ordered.length : place, 0, candidate)
  }
  return ordered
}
