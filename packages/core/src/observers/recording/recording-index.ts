import { compareLists } from '../../base/compare-lists.ts'
import { isRecord } from '../../base/field-rules.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import type { IsNamed } from '../secrets/names.ts'
import type { Secrets } from '../secrets/secrets.ts'
import { REDACTED, sharesKey } from '../secrets/stand-in.ts'
import { callerOf, headersToStore, variedValue, varyOf, type Caller } from './caller.ts'
import { maskRequest } from './mask-recording.ts'
import type { Recording, StoredRequest } from './recording.ts'
import { canonical, requestText, routeOf } from './request-text.ts'
import { Users } from './users.ts'
import { fitsRoute, wildcardsOf, withWildcards, type Wildcards } from './wildcards.ts'

/** What is known of a recording without its bodies. */
export interface Entry {
  /** The same for all callers of one request. */
  key: string
  route: string
  /** The `Wildcards` of its query and body, as JSON. */
  wildcards: string
  caller: Caller
  vary: string[]
  status: number
  signsIn: boolean
  time: number
  lacksIndexes: boolean
  /** Whether another tool made it. */
  isForeign: boolean
}

export interface Asked {
  sent: StoredRequest
  masked: StoredRequest
  key: string
  caller: Caller
}

const STRANGER: Caller = { ids: ['stranger'], passwords: [], headers: {} }

/** A form as the first two versions of the format hold it, with indexes under 20 as a list and others as an object. */
function withoutIndexes(value: unknown): unknown {
  if (Array.isArray(value))
    return value.length > 20 ? { ...(value.map(withoutIndexes) as object) } : value.map(withoutIndexes)
  if (!isRecord(value)) return value
  const fields = Object.entries(value).map(([name, field]) => [name, withoutIndexes(field)] as const)
  const isList = fields.length > 0 && fields.every(([name]) => /^1?\d$/.test(name))
  return isList ? fields.map(([, field]) => field) : Object.fromEntries(fields)
}

/** Finds the recordings of a request, and orders them by how well they fit its caller. */
export class RecordingIndex<Own extends Entry> {
  readonly users: Users
  readonly #secrets: Secrets
  readonly #isIgnored: IsNamed
  readonly #sha256: (text: string) => string
  readonly #byKey = new Map<string, Own[]>()
  /** For each route, how many recordings have each set of wildcards. */
  readonly #routes = new Map<string, Map<string, number>>()
  readonly #secretRoutes = new Set<string>()

  constructor(secrets: Secrets, isIgnored: IsNamed, sha256: (text: string) => string) {
    this.users = new Users(secrets, sha256)
    this.#secrets = secrets
    this.#isIgnored = isIgnored
    this.#sha256 = sha256
  }

  describe(sent: StoredRequest, anyBody?: boolean): Asked {
    const { result: masked, found } = this.#secrets.mask((masker) => maskRequest(masker, sent))
    return { sent, masked, key: this.#keyOf(masked, anyBody), caller: callerOf(masked, found) }
  }

  entryOf(recording: Recording & { isForeign?: boolean }): Entry {
    const {
      request,
      responses,
      anyBody,
      issued,
      recordedAt,
      lacksIndexes = false,
      isForeign = false,
    } = recording
    const { masked, key, caller } = this.describe(request, anyBody)
    const vary = varyOf(responses)
    const compared = canonical(
      { query: masked.query, body: anyBody ? undefined : masked.body },
      this.#isIgnored,
    )
    this.users.add(issued)
    return {
      key,
      route: routeOf(masked.method, masked.pathname),
      wildcards: JSON.stringify(wildcardsOf(compared) ?? {}),
      caller: { ...caller, headers: headersToStore(caller.headers, vary) ?? {} },
      vary,
      status: Math.min(...responses.map(({ status }) => status)),
      // A JWT names its user itself, so it is not among the issued.
      signsIn:
        caller.passwords.length > 0 && (issued !== undefined || JSON.stringify(responses).includes('eyJ')),
      time: Date.parse(recordedAt ?? '') || 0,
      lacksIndexes,
      isForeign,
    }
  }

  add(entry: Own): void {
    // Among equals, the one that was added last wins.
    this.#byKey.set(entry.key, [entry, ...this.withKey(entry.key)])
    this.#count(entry, 1)
  }

  remove(entry: Own): void {
    const others = this.withKey(entry.key).filter((other) => other !== entry)
    if (others.length > 0) this.#byKey.set(entry.key, others)
    else this.#byKey.delete(entry.key)
    this.#count(entry, -1)
  }

  withKey(key: string): Own[] {
    return this.#byKey.get(key) ?? []
  }

  /** The entries of each request, with the one first that a stranger would get. */
  groups(): Own[][] {
    return [...this.#byKey.values()].map((entries) => this.#ranked(entries))
  }

  hasRoute(method: string, pathname: string): boolean {
    return this.#routesFor(routeOf(method, pathname)).length > 0
  }

  /** Equal for two callers whom a backend that names `vary` would give one answer. Empty for a plain one. */
  variantOf(caller: Caller, vary: string[]): string {
    const varied = vary.map((name) => [name, variedValue(caller, name)]).filter(([, value]) => value !== '')
    const parts = [...this.users.of(caller), ...caller.passwords, ...varied]
    return parts.length > 0 ? JSON.stringify(parts) : ''
  }

  /** The best first. The looser ways to match are tried only as far as the caller reads on. */
  *matches({ sent, key, caller }: Asked): Generator<Own, undefined> {
    yield* this.#ranked(this.withKey(key), caller)
    yield* this.#byWildcards(sent, caller)
    if (bodyKindOf(sent.bodyType) === 'form')
      for (const entry of this.#byWildcards({ ...sent, body: withoutIndexes(sent.body) }, caller))
        if (entry.lacksIndexes) yield entry
    yield* this.#byWildcards(sent, caller, true)
  }

  #keyOf(request: StoredRequest, anyBody?: boolean): string {
    return this.#sha256(requestText(request, this.#isIgnored, anyBody))
  }

  #routesFor(asked: string): string[] {
    const bySecret = [...this.#secretRoutes].filter((route) => route !== asked && fitsRoute(route, asked))
    return this.#routes.has(asked) ? [asked, ...bySecret] : bySecret
  }

  *#byWildcards(request: StoredRequest, caller: Caller, anyBody = false): Generator<Own> {
    for (const route of this.#routesFor(routeOf(request.method, request.pathname))) {
      const given = { ...request, pathname: route.slice(route.indexOf(' ') + 1) }
      // The fewer the wildcards, the closer the match.
      for (const wildcards of [...this.#routes.get(route)!.keys()].sort((a, b) => a.length - b.length)) {
        const filled = withWildcards(given, JSON.parse(wildcards) as Wildcards) as StoredRequest | undefined
        if (filled) yield* this.#ranked(this.withKey(this.#keyOf(filled, anyBody)), caller)
      }
    }
  }

  /** With no caller, as for one who matches none. */
  #ranked(entries: Own[], caller: Caller = STRANGER): Own[] {
    if (entries.length < 2) return entries
    const users = this.users.of(caller)
    const [typed] = caller.passwords
    const rankOf = (entry: Own): number[] => {
      const own = this.users.of(entry.caller)
      const shared = own.filter((user) => users.includes(user)).length
      const { passwords } = entry.caller
      const isSamePassword = passwords.join() === caller.passwords.join()
      // With the key that made its stand-in, another password is a wrong one. Without, it may be the right one.
      const isWrong = typed !== undefined && passwords.some((standIn) => sharesKey(standIn, typed))
      const success = entry.status >= 400 ? 0 : entry.signsIn ? 2 : 1
      const isSameUser = shared === own.length && shared === users.length
      return [
        -shared,
        Number(!isSamePassword),
        isSamePassword ? 0 : isWrong ? success : -success,
        Number(!isSameUser),
        Number(!isSameUser && (entry.status === 401 || entry.status === 403)),
        entry.isForeign ? (entry.status < 400 ? 1 : 2) : 0,
        caller === STRANGER
          ? 0
          : entry.vary.filter((name) => variedValue(entry.caller, name) !== variedValue(caller, name)).length,
        -entry.time,
      ]
    }
    const ranked = entries.map((entry) => ({ entry, rank: rankOf(entry) }))
    return ranked.sort((a, b) => compareLists(a.rank, b.rank)).map(({ entry }) => entry)
  }

  #count({ route, wildcards }: Own, change: number): void {
    const counts = this.#routes.get(route) ?? new Map<string, number>()
    const count = (counts.get(wildcards) ?? 0) + change
    if (count > 0) counts.set(wildcards, count)
    else counts.delete(wildcards)
    if (counts.size > 0) this.#routes.set(route, counts)
    else this.#routes.delete(route)
    if (counts.size > 0 && route.includes(REDACTED)) this.#secretRoutes.add(route)
    else this.#secretRoutes.delete(route)
  }
}
