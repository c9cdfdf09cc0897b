// Who sent a request, as far as a backend could tell: its credentials, and the headers that `Vary` names.
import { isRecord, toList } from '../../base/field-rules.ts'
import { fromBase64 } from '../secrets/formats.ts'
import type { Secret } from '../secrets/masker.ts'
import { isTrackingCookie, wordsOf } from '../secrets/names.ts'
import { standInsOf, withoutStandIns } from '../secrets/stand-in.ts'
import type { RecordedResponse, StoredRequest } from './recording.ts'

export interface Caller {
  /** A stand-in for each token, or the lasting claims of a JWT, or a header or cookie that names a user. */
  ids: string[]
  /** Stand-ins. */
  passwords: string[]
  /** Masked. */
  headers: Record<string, string>
}

/** In a recording, the origin that an intercepted call was meant for, since two may share a path. */
export const ORIGIN_HEADER = 'x-mock-origin'

/** They differ between two JWTs of one user. */
const PASSING_CLAIM =
  /^(?:iat|exp|nbf|jti|sid|nonce|auth_time|[acs]t?_hash|session_(?:state|id)|uti|aio|rh|origin_jti|event_id)$/
const NAMES_USER =
  /^(?:x )?(?:current |active |api )?(?:user(?: ?name)?|uid|account|tenant|org(?:anization)?|workspace|role|sid|session)(?: ?id)?$/
const SIGN_IN =
  /log[-_]?[io]n|sign[-_]?(?:in|up)|auth(?!or(?!i[sz]))|callback|session|token|switch|impersonat|register/i

/** In lower case, and one text each. The page's own address may hold a token, and says nothing of the caller. */
export function requestHeadersOf(lines: [name: string, value: unknown][]): Record<string, string> {
  const headers = new Map<string, string>()
  for (const [written, value] of lines) {
    const name = written.toLowerCase()
    if (typeof value !== 'string' || /^(?::|referer$|x-mock-)/.test(name)) continue
    headers.set(
      name,
      headers.has(name) ? `${headers.get(name)}${name === 'cookie' ? ';' : ','} ${value}` : value,
    )
  }
  return Object.fromEntries(headers)
}

/** The path, and what a GraphQL or JSON-RPC call says it does. */
export function operationText({ pathname, body }: StoredRequest): string {
  const {
    operationName,
    query,
    method,
    grant_type: grant,
  } = isRecord(body) ? body : ({} as Record<string, unknown>)
  const texts = [pathname, operationName, query, method, grant].filter((text) => typeof text === 'string')
  return texts.map((text) => text.slice(0, 200)).join(' ')
}

export function mayBeSignIn(request: StoredRequest): boolean {
  return SIGN_IN.test(operationText(request))
}

function cookiesOf(header = ''): [name: string, pair: string][] {
  return header.split(';').map((pair) => [pair.split('=', 1)[0]!.trim(), pair.trim()])
}

const namesUser = (name: string): boolean =>
  name === ORIGIN_HEADER || (name.length < 30 && NAMES_USER.test(wordsOf(name)))

export function idOf({ standIn, claims = {} }: Pick<Secret, 'standIn' | 'claims'>): string {
  const lasting = Object.entries(claims).filter(([name]) => !PASSING_CLAIM.test(name))
  return lasting.length > 0 ? JSON.stringify(lasting) : standIn
}

export function basicUserOf(authorization = ''): string | undefined {
  return fromBase64(/^basic +(.*)/i.exec(authorization)?.[1] ?? '')?.split(':', 1)[0] || undefined
}

/** `found` is what masking `request` has found. */
export function callerOf(request: StoredRequest, found: Secret[]): Caller {
  const { headers = {} } = request
  const passwords = found.flatMap(({ kind, standIn }) => (kind === 'password' ? standIn : []))
  // The cookies of a sign-in are left over from whoever came before.
  const hasCookies = passwords.length === 0 || !mayBeSignIn(request)
  const tokens = found.filter(({ kind, isCookie }) => kind === 'token' && (hasCookies || !isCookie))
  const named = [...Object.entries(headers), ...(hasCookies ? cookiesOf(headers.cookie) : [])]
    .filter(([name, value]) => standInsOf(value).length === 0 && namesUser(name))
    .map((line) => line.join(' '))
  const user = basicUserOf(headers.authorization)
  return { ids: [...tokens.map(idOf), ...named, ...toList(user)], passwords, headers }
}

/** Bodies are stored decompressed, and credentials are compared by themselves. */
export function varyOf(responses: RecordedResponse[]): string[] {
  const names = responses.flatMap(({ headers }) => toList(headers.vary).join().toLowerCase().split(','))
  return [...new Set(names.map((name) => name.trim()))]
    .filter((name) => !['', '*', 'accept-encoding', 'authorization'].includes(name))
    .sort()
}

/** A header that `Vary` names, without what changes for one caller. */
export function variedValue({ headers }: Pick<Caller, 'headers'>, name: string): string {
  const value = Object.hasOwn(headers, name) ? headers[name]! : ''
  if (name !== 'cookie') return withoutStandIns(value)
  const lasting = cookiesOf(value).filter(
    ([each, pair]) => !isTrackingCookie(each) && standInsOf(pair).length === 0,
  )
  return lasting
    .map(([, pair]) => pair)
    .sort()
    .join('; ')
}

/** Of masked headers, those that a recording keeps. */
export function headersToStore(headers: Record<string, string>, vary: string[]): StoredRequest['headers'] {
  const tells = (name: string, value: string): boolean => standInsOf(value).length > 0 || namesUser(name)
  const kept = Object.entries(headers).flatMap(([name, value]): [string, string][] => {
    if (name !== 'cookie')
      return name === 'authorization' || vary.includes(name) || tells(name, value) ? [[name, value]] : []
    const cookies = cookiesOf(value).filter(
      ([each, pair]) => tells(each, pair) || (vary.includes(name) && !isTrackingCookie(each)),
    )
    return cookies.length > 0 ? [[name, cookies.map(([, pair]) => pair).join('; ')]] : []
  })
  return kept.length > 0 ? Object.fromEntries(kept.sort(([a], [b]) => (a < b ? -1 : 1))) : undefined
}
