import { isRecord } from '../../base/field-rules.ts'
import { carryDigits, digitsAt, LongDecimal } from '../../base/json/digits.ts'
import { parseKeepingDigits, stringifyJson } from '../../base/json/exact-json.ts'
import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { percentDecode } from '../../base/query.ts'
import { findFormats, isCardNumber, readJwt, toBase64Url } from './formats.ts'
import { isDistinctive, KnownValues } from './known-values.ts'
import {
  aliasesIn,
  isOpaque,
  kindOf,
  mayNameSecret,
  namesRecord,
  resultAliasesIn,
  type Field,
  type IsNamed,
  type SecretKind,
} from './names.ts'
import { REDACTED, standInsOf } from './stand-in.ts'
import { findFields } from './text-fields.ts'

export interface Secret {
  value: string
  standIn: string
  kind: SecretKind
  /** The field, header or cookie that it was in, if that name gave it away. */
  name?: string
  isCookie?: boolean
  /** Of a JWT. */
  claims?: Record<string, unknown>
}

/** What all the maskers of one project share. */
export interface MaskerParts {
  /** By `redact`. */
  isNamed: IsNamed
  /** By a `!name` in `redact`. */
  isExempt: IsNamed
  known: KnownValues<Secret>
  standInFor(value: string): string
  /** Hears of a value that was not known to be a secret. */
  onLearned(value: string): void
}

type Span = [start: number, end: number, replacement: string]

/** A span that overlaps an earlier or a longer one goes with it. */
function replaceSpans(text: string, spans: Span[]): string {
  let result = ''
  let position = 0
  for (const [start, end, replacement] of spans.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
    if (start < position) continue
    result += text.slice(position, start) + replacement
    position = end
  }
  return result + text.slice(position)
}

/** The secret's name in `{ name, value }` or a JSON Patch, or in a pair whose second half is no name itself. */
function labelOf(value: unknown[] | Record<string, unknown>): string | undefined {
  const labels = Array.isArray(value)
    ? value.length === 2 && typeof value[1] === 'string' && isOpaque(value[1])
      ? [value[0]]
      : []
    : [value.name, value.Name, value.key, value.Key, value.field, value.path]
  return labels.find((label): label is string => typeof label === 'string' && mayNameSecret(label))
}

/** Replaces the secrets in the texts and values of one exchange, and notes each. */
export class Masker {
  /** By stand-in. */
  readonly found = new Map<string, Secret>()
  /** The names from `redact` that were met. */
  readonly redacted = new Set<string>()
  readonly parts: MaskerParts
  hasMetSecret = false
  readonly #keep: readonly string[]
  /** Passwords that are plain words. They are replaced only as a field's whole value, and only here. */
  readonly #words = new Map<string, Secret>()
  /** Cookies that are secrets unless this exchange uses them as a record's id. */
  readonly #doubtful = new KnownValues<Secret>()
  readonly #recordIds = new Set<string>()
  /** The secret fields that this exchange's GraphQL query asks for under another name. */
  readonly #resultAliases = new Map<string, string>()
  #path: string | undefined

  constructor(parts: MaskerParts, keep: readonly string[] = []) {
    this.parts = parts
    this.#keep = keep
  }

  /** The stand-in of a value that is a secret. From here on it is replaced wherever it occurs. */
  hide(value: string, facts: Omit<Secret, 'value' | 'standIn'>): string {
    const { known } = this.parts
    const jwt = readJwt(value)
    // A JWT keeps all but its signature, without which it opens nothing.
    const hidden = jwt?.signature ?? value
    const secret = { ...facts, value, standIn: this.parts.standInFor(hidden), claims: jwt?.claims }
    if (hidden !== secret.standIn && !this.#keep.includes(secret.standIn)) {
      if (isDistinctive(hidden)) {
        if (known.add(hidden, secret)) this.parts.onLearned(hidden)
      } else if (facts.kind === 'password' && /\p{L}{6}/u.test(value) && !mayNameSecret(value))
        this.#words.set(value, secret)
    }
    if (!this.#note(secret)) return value
    if (!jwt) return secret.standIn
    // An app reads the claims, so they stay, but for a password or another token among them.
    const { sid, ...claims } = jwt.claims
    const masked = this.value(claims, { name: '', isSent: false }) as object
    const payload = masked === claims ? jwt.payload : toBase64Url(stringifyJson({ sid, ...masked })!)
    return `${jwt.header}.${payload}.${secret.standIn}`
  }

  /** The same for a cookie whose name says nothing. */
  hideUnlessRecordId(value: string, name: string, isSent: boolean): string {
    if (readJwt(value)) return this.hide(value, { kind: 'token', name, isCookie: true })
    if (!isSent && this.#recordIds.has(value)) return value
    const secret: Secret = {
      value,
      standIn: this.parts.standInFor(value),
      kind: 'token',
      name,
      isCookie: true,
    }
    if (isDistinctive(value)) this.#doubtful.add(value, secret)
    return this.#note(secret) ? secret.standIn : value
  }

  /** Parsed JSON, or the fields of a form. It comes back itself if it holds no secret. */
  value(value: unknown, field: Field): unknown {
    const { name } = field
    if (this.isNamed(name)) return REDACTED
    if (typeof value === 'string' || typeof value === 'number') return this.#scalar(value, field)
    if ((!Array.isArray(value) && !isRecord(value)) || value instanceof LongDecimal) return value
    const isList = Array.isArray(value)
    const isExempt = this.parts.isExempt(name)
    const siblings = Object.keys(value)
    // So that the `code` beside it counts as the card's.
    const number = isList ? undefined : value.number
    if ((typeof number === 'string' || typeof number === 'number') && isCardNumber(String(number)))
      siblings.push('cardNumber')
    const label = labelOf(value)
    const query = isList ? undefined : value.query
    // A JSON-RPC call may give its arguments by position, with the password last.
    const isSignIn =
      !isList &&
      field.isSent &&
      typeof value.method === 'string' &&
      /(?:log.?in|sign.?in|authenticate)$/i.test(value.method)
    let isChanged = false
    const entries = Object.entries(value).map(([key, item]) => {
      const isLabelled = label !== undefined && (isList ? key === '1' : /^value$/i.test(key))
      const own = isLabelled ? label : ((field.isSent ? field.aliases : this.#resultAliases)?.get(key) ?? key)
      const aliases =
        key === 'variables' && typeof query === 'string'
          ? aliasesIn(query)
          : isSignIn && Array.isArray(item)
            ? new Map([[String(item.length - 1), 'password']])
            : undefined
      const inner = isList && own === key ? field : { ...field, name: own, parent: name, siblings, aliases }
      const given = typeof item === 'number' ? (digitsAt(value, key) ?? item) : item
      const masked = isExempt && !this.isNamed(inner.name) ? given : this.value(given, inner)
      const maskedKey = isList || isExempt || key.length < 12 ? key : this.unnamed(key)
      isChanged ||= masked !== given || maskedKey !== key
      return [maskedKey, masked === given ? item : masked] as const
    })
    if (!isChanged) return value
    return carryDigits(value, isList ? entries.map(([, item]) => item) : Object.fromEntries(entries))
  }

  /** Any text: JSON, XML, a URL, a GraphQL query or a log. In code, only a made-up string counts. */
  text(text: string, isSent: boolean, isCode = false): string {
    if (text.length < 5) return text
    const json = /^\s*[{[]/.test(text) ? this.#json(text, isSent) : undefined
    if (json !== undefined) return json
    const { isNamed, isExempt } = this.parts
    const spans: Span[] = []
    for (const found of findFields(text, (name) => mayNameSecret(name) || isNamed(name) || isExempt(name))) {
      const { start, end, name, value, isContainer, quote = '' } = found
      if (start === end || (isCode && !(/["']/.test(text[start - 1]!) && isOpaque(String(value))))) continue
      const hidden = this.isNamed(name)
        ? REDACTED
        : isContainer
          ? undefined
          : this.#byName(value, { ...found, isSent })
      if (hidden !== undefined)
        spans.push([start, end, hidden === value ? text.slice(start, end) : quote + hidden + quote])
    }
    return this.unnamed(text, spans)
  }

  /** Only what is a secret whatever its name. `fit` shapes each replacement. */
  unnamed(text: string, spans: Span[] = [], fit?: (standIn: string, length: number) => string): string {
    const add = (start: number, end: number, hidden: string): unknown =>
      spans.push([start, end, fit ? fit(hidden, end - start) : hidden])
    const isTaken = new Set(spans.map(([start]) => start))
    if (text.length >= 12) {
      for (const [start, end] of findFormats(text))
        if (!isTaken.has(start)) add(start, end, this.hide(text.slice(start, end), { kind: 'token' }))
      for (const standIn of standInsOf(text)) this.#note({ value: standIn, standIn, kind: 'token' })
    }
    for (const values of [this.parts.known, this.#doubtful]) {
      for (const [start, end, { value, standIn, claims }] of values.findIn(text)) {
        if (isTaken.has(start) || (values === this.#doubtful && this.#recordIds.has(value))) continue
        if (this.#note({ value, standIn, claims, kind: 'token' })) add(start, end, standIn)
      }
    }
    return spans.length === 0 ? text : replaceSpans(text, spans)
  }

  /** It comes first, since it tells what the bodies are for. */
  path(path: string): string {
    this.#path = path
    for (const segment of path.split('/')) this.#recordIds.add(segment)
    // Java puts its session in the path, as `;jsessionid=…`.
    return path.includes('=') ? this.text(path, true) : this.unnamed(path)
  }

  /** A query or a form, as it is sent. */
  parameters(text: string, isSent: boolean): string {
    const decode = (part: string): string => percentDecode(part.replaceAll('+', ' '))
    const pairs = text.split('&').map((pair) => /^([^=]*)=?(.*)$/s.exec(pair)!)
    const siblings = pairs.map((pair) => decode(pair[1]!))
    const masked = pairs.map(([whole, name, written], index) => {
      const value = decode(written!)
      if (value === '') return this.unnamed(whole)
      const hidden = this.value(value, {
        name: siblings[index]!,
        siblings,
        isSent,
        isParameter: true,
      }) as string
      return hidden === value ? whole : `${name}=${hidden === REDACTED ? hidden : encodeURIComponent(hidden)}`
    })
    return masked.join('&')
  }

  isNamed(name: string): boolean {
    return this.parts.isNamed(name) && Boolean(this.redacted.add(name))
  }

  /** Whether to replace it. What a name says of a secret counts for more than an echo of it. */
  #note(secret: Secret): boolean {
    this.hasMetSecret = true
    const earlier = this.found.get(secret.standIn)
    if (!earlier || secret.name !== undefined || (secret.claims && earlier.name === undefined))
      this.found.set(secret.standIn, secret)
    return !this.#keep.includes(secret.standIn)
  }

  /** Nothing if the name does not decide. */
  #byName(value: string | number, field: Field): string | number | undefined {
    const { name } = field
    if (this.parts.isExempt(name)) return value
    const text = String(value)
    const [, scheme = '', rest = text] = /^((?:Bearer|Basic|Token) )(\S+)$/.exec(text) ?? []
    const kind =
      kindOf(field, scheme ? rest : value, this.#path) ??
      (name === 'number' && isCardNumber(text) ? 'token' : undefined)
    // A list of cookies, or a document, has names of its own.
    if (!kind || (kind !== 'password' && /^\s*[{[]/.test(text))) return undefined
    const hidden = scheme + this.hide(rest, { kind, name })
    return hidden === text ? value : hidden
  }

  #scalar(value: string | number, field: Field): string | number {
    const hidden = this.#byName(value, field)
    if (hidden !== undefined) return hidden
    if (typeof value === 'number') return value
    if (namesRecord(field.name)) this.#recordIds.add(value)
    if (field.isSent && field.name === 'query')
      for (const [alias, name] of resultAliasesIn(value)) this.#resultAliases.set(alias, name)
    const word = this.#words.get(value)
    if (word && !field.isSent && this.#note(word)) return word.standIn
    return this.text(value, field.isSent)
  }

  #json(text: string, isSent: boolean): string | undefined {
    let json: unknown
    try {
      json = parseKeepingDigits(text)
    } catch {
      return undefined
    }
    if (isNestedTooDeeply(json)) return undefined
    const masked = this.value(json, { name: '', isSent })
    return masked === json ? text : stringifyJson(masked)
  }
}
