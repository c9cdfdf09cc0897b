import { bodyKindOf } from '../../engine/request/body-kind.ts'
import {
  ABSENT,
  Code,
  patternLiteral,
  patternOf,
  stringLiteral,
} from '../../observers/mock-code/js-literal.ts'
import { conditionFor, validatorOf } from '../../observers/mock-code/validator.ts'
import { basicUserOf, idOf, variedValue } from '../../observers/recording/caller.ts'
import { maskRecording, maskRequest } from '../../observers/recording/mask-recording.ts'
import type { Recording, StoredRequest } from '../../observers/recording/recording.ts'
import { canonical } from '../../observers/recording/request-text.ts'
import { holdsReplaced, standInsOf } from '../../observers/secrets/stand-in.ts'
import type { RecordingStore } from './recording-store.ts'

type WantedIn = (text: string) => string[]

/** A mock gets a body parsed by its label alone, so JSON under another label is text or bytes to it. */
function bodyAsMocksSeeIt({ bodyType, body }: StoredRequest): unknown {
  const kind = bodyKindOf(bodyType)
  if (kind === 'json' || kind === 'form' || kind === 'multipart') return body
  return kind === 'text' && typeof body === 'string' ? body : undefined
}

function cookieCondition(own: string | undefined, usual = ''): unknown {
  const pairs = variedValue({ headers: { cookie: own ?? '' } }, 'cookie')
  if (pairs) {
    const each = pairs.split('; ').map((pair) => `(?=(?:.*; *)?${patternOf(pair)}(?:;|$))`)
    return patternLiteral(`^${each.join('')}`)
  }
  const lacking = usual
    .split('; ')
    .map((pair) => pair.slice(0, pair.indexOf('=') + 1))
    .find((name) => !own?.includes(name))
  return lacking ? new Code(`(cookie = '') => !cookie.includes(${stringLiteral(lacking)})`) : undefined
}

function headerCondition(
  name: string,
  own: string | undefined,
  usual: string | undefined,
  wantedIn: WantedIn,
): unknown {
  if (own === usual) return undefined
  const wanted = wantedIn(own ?? '')
  if (wanted.length > 0) return patternLiteral(wanted.join('|'))
  if (name === 'cookie') return cookieCondition(own, usual)
  if (own === undefined) return ABSENT
  const user = basicUserOf(own)
  if (user && user !== basicUserOf(usual))
    return new Code(
      `(value = '') => /^Basic /.test(value) && atob(value.slice(6)).startsWith(${stringLiteral(`${user}:`)})`,
    )
  return holdsReplaced(own) ? undefined : own
}

/** Writes the validators of ejected mocks. */
export class EjectValidators {
  readonly #store: RecordingStore
  /** The user whom each stand-in of the recordings stands for. */
  readonly #users = new Map<string, string>()

  constructor(store: RecordingStore, recordings: Recording[]) {
    this.#store = store
    for (const recording of recordings)
      for (const secret of store.secrets.mask((masker) => maskRecording(masker, recording)).found)
        if (secret.kind !== 'proof')
          this.#users.set(secret.standIn, store.index.users.of({ ids: [idOf(secret)] })[0]!)
  }

  /** `usual` is the same request as it answers any other caller. What differs from it is asked for. */
  of(request: StoredRequest, usual: StoredRequest, isExact: boolean): object | undefined {
    const { isIgnored, secrets } = this.#store
    const { found } = secrets.mask((masker) => maskRequest(masker, usual))
    const usualUsers = new Set(found.map(({ standIn }) => this.#users.get(standIn)))
    const wantedIn: WantedIn = (text) => {
      const users = standInsOf(text).flatMap((standIn) => this.#users.get(standIn) ?? [])
      const own = users.filter((user) => !usualUsers.has(user))
      return own.length > 0
        ? [...this.#users].flatMap(([standIn, user]) => (own.includes(user) ? standIn : []))
        : []
    }
    const headers = Object.keys({ ...request.headers, ...usual.headers })
      .map((name) => [name, headerCondition(name, request.headers?.[name], usual.headers?.[name], wantedIn)])
      .filter(([, condition]) => condition !== undefined)
    const isJson = bodyKindOf(request.bodyType) === 'json'
    return validatorOf({
      query: conditionFor(canonical(request.query, isIgnored), { isJson: false, isExact, wantedIn }),
      body: conditionFor(canonical(bodyAsMocksSeeIt(request), isIgnored), { isJson, isExact, wantedIn }),
      headers: Object.fromEntries(headers),
    })
  }
}
