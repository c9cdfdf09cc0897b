import type { SecretRules } from '../../model/secret-rules.ts'

/** What a field that `redact` names is stored as. It equals any value. */
export const REDACTED = '[redacted]'

const PREFIX = 'redacted-'
const KEY_ID_END = PREFIX.length + 4
const STAND_INS = /redacted-[\da-f]{23}/g
/** With the header and claims before it, if it stands for a JWT's signature. */
const WHOLE_STAND_INS = /(?:(?<![\w-])eyJ[\w-]+\.[\w-]+\.)?redacted-[\da-f]{23}/g

/** 32 characters that are safe in a URL, a cookie and XML, and are base64url. The first digits name the key. */
export function standInFor(secret: string, digest: SecretRules['digest']): string {
  return isStandIn(secret) ? secret : PREFIX + digest('').slice(0, 4) + digest(secret).slice(0, 19)
}

export function isStandIn(text: string): boolean {
  return /^redacted-[\da-f]{23}$/.test(text)
}

/** Whether two stand-ins were made with one key, so that they differ only if their secrets do. */
export function sharesKey(a: string, b: string): boolean {
  return a.slice(0, KEY_ID_END) === b.slice(0, KEY_ID_END)
}

export function standInsOf(text: string): string[] {
  return text.match(STAND_INS) ?? []
}

export function holdsReplaced(text: string): boolean {
  return text.includes(REDACTED) || standInsOf(text).length > 0
}

/** The text around what was replaced. */
export function keptPieces(text: string): string[] {
  return withoutStandIns(text).split(REDACTED)
}

/** Equal for two texts that differ only in their secrets. */
export function withoutStandIns(text: string, mark = REDACTED): string {
  return text.includes(PREFIX) ? text.replace(WHOLE_STAND_INS, mark) : text
}
