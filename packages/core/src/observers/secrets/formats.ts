// Secrets that their own spelling gives away, whatever they are called.
import { toBase64, toBytes, toText } from '../../base/bytes.ts'
import { isRecord } from '../../base/field-rules.ts'
import { parseKeepingDigits } from '../../base/json/exact-json.ts'
import { isOpaque } from './names.ts'

/** Header, claims and signature. An encrypted one has two more parts. */
const JWT = /(?<![\w-](?<!%[\dA-F]{2}|\\n))eyJ[\w-]{8,}\.[\w-]*\.[\w-]+(?:\.[\w-]{8,}\.[\w-]{16,})?/dg

/** The secret is the group, or else the whole match. */
const FORMATS: [pattern: RegExp, test?: (secret: string) => boolean][] = [
  [JWT],
  [/-----BEGIN [A-Z ]*PRIVATE KEY-----(?:\s|\\[rn])*(redacted-\w+|[\w+/=\s\\]{15,}[\w+/=])/dg],
  // Stripe, GitHub, GitLab, Slack, Google, PASETO, OpenAI and AWS.
  [
    /\b(?:[sr]k_(?:live|test)_|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|(?:pi|seti)_[a-zA-Z\d]+_secret_|AIza(?=[\w-]{35})|v[1-4]\.(?:local|public)\.(?=[\w-]{43})|sk-(?=[\w-]{32})(?=[\w-]*\d))[\w-]{16,}|\bA[KS]IA[A-Z\d]{16}\b/dg,
  ],
  // The URLs of Slack's and Discord's webhooks, and of a Telegram bot.
  [/(?:\/services\/T\w+\/B\w+\/|\/api\/webhooks\/\d{16,}\/|\/bot\d{6,}(?::|%3A))([\w-]{20,})/dg],
  [/\b[Bb]earer (?!eyJ)([\w.~+/-]+=*)/dg, (secret) => isOpaque(secret, 8)],
  [/:\/\/[^\s/:@"']*:([^\s/@"']+)@/dg],
  [
    /\/(?:[a-z]+[-_])?(?:(?:reset|verify|confirm|activate)(?:\/\w{1,8})?|magic|invite|invit\w+\/accept|unsubscribe|token)(?:[-_][a-z]+)?\/(?!eyJ)([\w-]{20,})/dg,
    (secret) => isOpaque(secret),
  ],
  [/(?<![\w-])\d{4}[ -]\d{4,6}[ -]\d{4,5}(?:[ -]\d{4})?(?![\w-])/dg, isCardNumber],
  [/\bcard\b\D{1,20}(\d{15,16})\b/dgi, isCardNumber],
]

/** By the first digits of the large networks, and the Luhn check. */
export function isCardNumber(text: string): boolean {
  const digits = text.replace(/[ -]/g, '')
  if (!/^(?:(?:4\d|5[1-5]|2[2-7]|6[025]|35)\d{14}|3[47]\d{13})$/.test(digits)) return false
  const terms = Array.from(digits, Number).toReversed()
  return (
    terms.reduce(
      (sum, digit, place) => sum + (place % 2 ? ((digit * 2) % 10) + Number(digit > 4) : digit),
      0,
    ) %
      10 ===
    0
  )
}

export function* findFormats(text: string): Generator<[start: number, end: number]> {
  for (const [pattern, test] of FORMATS) {
    pattern.lastIndex = 0
    if (!pattern.test(text)) continue
    pattern.lastIndex = 0
    for (const { indices } of text.matchAll(pattern)) {
      const [start, end] = indices![1] ?? indices![0]!
      if (!test || test(text.slice(start, end))) yield [start, end]
    }
  }
}

export function fromBase64(text: string): string | undefined {
  try {
    return toText(toBytes(text.replaceAll('-', '+').replaceAll('_', '/'), 'base64'))
  } catch {
    return undefined
  }
}

export function toBase64Url(text: string): string {
  return toBase64(toBytes(text)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

export interface Jwt {
  header: string
  payload: string
  signature: string
  claims: Record<string, unknown>
}

export function readJwt(text: string): Jwt | undefined {
  const [, header, payload, signature] = /^(eyJ[\w-]+)\.([\w-]+)\.([\w-]+)$/.exec(text) ?? []
  if (!header) return undefined
  try {
    const claims = parseKeepingDigits(fromBase64(payload!) ?? '')
    return isRecord(claims) ? { header, payload: payload!, signature: signature!, claims } : undefined
  } catch {
    return undefined
  }
}
