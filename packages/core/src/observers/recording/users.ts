import type { Secrets } from '../secrets/secrets.ts'
import { callerOf, idOf, mayBeSignIn, operationText, type Caller } from './caller.ts'
import { maskRequest, maskResponse } from './mask-recording.ts'
import type { Recording } from './recording.ts'

/** The most tokens that one recording remembers having handed out. */
const MOST_ISSUED = 20

/** The later ones stay when there are too many. */
export function joinIssued(...lists: Recording['issued'][]): Recording['issued'] {
  const all = lists.flatMap((issued) => Object.entries(issued ?? {}))
  return all.length > 0 ? Object.fromEntries([...new Map(all)].slice(-MOST_ISSUED)) : undefined
}

/** Which tokens stand for one user. Each sign-in gives a new one, and a replay hands out only the latest. */
export class Users {
  readonly #byToken = new Map<string, string>()
  readonly #secrets: Secrets
  readonly #sha256: (text: string) => string

  constructor(secrets: Secrets, sha256: (text: string) => string) {
    this.#secrets = secrets
    this.#sha256 = sha256
  }

  add(issued: Recording['issued']): void {
    for (const [standIn, user] of Object.entries(issued ?? {})) this.#byToken.set(standIn, user)
  }

  /** The caller's ids, with the user in place of each token that was handed out. */
  of({ ids }: Pick<Caller, 'ids'>): string[] {
    return [...new Set(ids.map((id) => this.#byToken.get(id) ?? id))].sort()
  }

  /** Notes the tokens that an exchange hands out. `key` is that of its request. */
  issuedBy({ request, responses }: Recording, key: string): Recording['issued'] {
    const isRenewal = /refresh|renew/i.test(operationText(request))
    const isSignIn = !isRenewal && mayBeSignIn(request)
    if (!isRenewal && !isSignIn && !responses.some(({ headers }) => headers['set-cookie'])) return undefined
    const { result: masked, found: sent } = this.#secrets.mask((masker) => maskRequest(masker, request))
    const { found } = this.#secrets.mask((masker) => responses.map((each) => maskResponse(masker, each)))
    const caller = callerOf(masked, sent)
    const ids = this.of(caller)
    // With nothing to sign in by, two guests would be one user.
    const hasProof = request.body !== undefined || ids.length > 0 || Object.keys(request.query).length > 0
    const signedIn = this.#sha256(JSON.stringify([key, caller.passwords, ids])).slice(0, 16)
    const issued = found.flatMap((token): [string, string][] => {
      const isNew = !sent.some(({ standIn }) => standIn === token.standIn)
      if (token.kind !== 'token' || !isNew || idOf(token) !== token.standIn) return []
      if (caller.passwords.length > 0 || (isSignIn && hasProof)) return [[token.standIn, signedIn]]
      // A token that takes another's place stands for the same user.
      const earlier = isRenewal
        ? sent.find(({ standIn }) => this.#byToken.has(standIn))
        : sent.find(({ name, isCookie }) => isCookie && token.isCookie && name === token.name)
      return earlier ? [[token.standIn, this.#byToken.get(earlier.standIn) ?? earlier.standIn]] : []
    })
    const result = joinIssued(Object.fromEntries(issued))
    this.add(result)
    return result
  }
}
