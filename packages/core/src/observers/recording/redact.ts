import { isRecord, toList } from '../../base/field-rules.ts'
import { carryDigits, LongDecimal } from '../../base/json/digits.ts'
import { parseKeepingDigits, stringifyJson } from '../../base/json/exact-json.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import type { RecordedResponse } from './recording.ts'
import { REDACTED, redactText, type IsNamed } from './redact-text.ts'

const SECRET_WORDS =
  /\b(?:pass(?:word|wd|phrase|code)?|pwd|secret|token|jwt|(?:api|access|private) key|authorization|cookie|credentials?)\b|(?:password|secret|token|apikey)s?\d*$(?<!tokens)/
// These tell the pages of a list apart, so matching needs them.
const PAGING_TOKEN = /\b(?:page|paging|pagination|next|prev|previous|continuation|cursor) ?token$/
// And these say which token is meant, as a coin's `tokenId` does.
const ABOUT_A_TOKEN = /^token (?:id|type|name|symbol|address|count|limit)s?$/

export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .toLowerCase()
}

export function looksSecret(name: string): boolean {
  const words = wordsOf(name)
  return SECRET_WORDS.test(words) && !PAGING_TOKEN.test(words) && !ABOUT_A_TOKEN.test(words)
}

/** In any case, and at any depth: `ssn` also names `user[ssn]` and `user.ssn` in a query. */
export function oneOf(names: string | readonly string[] | undefined): IsNamed {
  const known = new Set(toList(names).map((name) => name.toLowerCase()))
  if (known.size === 0) return () => false
  return (name) => [name, ...name.split(/[.[\]]/)].some((part) => known.has(part.toLowerCase()))
}

function redactValue(value: unknown, isSecret: IsNamed): unknown {
  if (typeof value === 'string') return redactText(value, isSecret)
  if (Array.isArray(value))
    return carryDigits(
      value,
      value.map((item) => redactValue(item, isSecret)),
    )
  if (!isRecord(value) || value instanceof LongDecimal) return value
  const fields = Object.entries(value).map(([name, field]): [string, unknown] => [
    name,
    isSecret(name) ? REDACTED : redactValue(field, isSecret),
  ])
  return carryDigits(value, Object.fromEntries(fields))
}

/** Keeps secrets off the disk. A redacted value equals every other, so the same request still replays. */
export class Redactor {
  readonly #isNamed: IsNamed
  readonly #isExempt: IsNamed
  readonly #hasNames: boolean

  constructor(names: string | readonly string[] | undefined) {
    const secrets = toList(names).filter((name) => !name.startsWith('!'))
    this.#isNamed = oneOf(secrets)
    this.#isExempt = oneOf(toList(names).flatMap((name) => (name.startsWith('!') ? name.slice(1) : [])))
    this.#hasNames = secrets.length > 0
  }

  request(request: RecordedRequest): RecordedRequest {
    const isSecret: IsNamed = (name) => this.#isNamed(name) || (looksSecret(name) && !this.#isExempt(name))
    const query = redactValue(request.query, isSecret) as RecordedRequest['query']
    return { ...request, query, body: redactValue(request.body, isSecret) }
  }

  /** Only what the user named: an app needs the token that its login returned. */
  response(response: RecordedResponse): RecordedResponse {
    if (!this.#hasNames) return response
    // A `Link` keeps the brackets around its URLs.
    const hideFields = (text: string): string =>
      text.replace(/[^<>]+/g, (part) => redactText(part, this.#isNamed))
    const headers = Object.entries(response.headers).map(([name, value]) => {
      if (name !== 'set-cookie') {
        if (this.#isNamed(name)) return [name, REDACTED]
        return [name, Array.isArray(value) ? value.map(hideFields) : hideFields(value)]
      }
      const hide = (whole: string, cookie: string): string =>
        this.#isNamed(name) || this.#isNamed('cookie') || this.#isNamed(cookie)
          ? `${cookie}=${REDACTED}`
          : whole
      return [
        name,
        toList(value).map((line) => line.replace(/^([^=;]+)=[^;]*/, hide).replace(/(?<==)[^;]+/, hideFields)),
      ]
    })
    return {
      ...response,
      headers: Object.fromEntries(headers) as RecordedResponse['headers'],
      json: redactValue(response.json, this.#isNamed),
      text: response.text && this.#redactText(response.text),
    }
  }

  #redactText(text: string): string {
    try {
      const json = parseKeepingDigits(text)
      const redacted = stringifyJson(redactValue(json, this.#isNamed))!
      return redacted === stringifyJson(json) ? text : redacted
    } catch {
      return redactText(text, this.#isNamed)
    }
  }
}
