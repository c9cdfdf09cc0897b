// What a name says about its value. A name alone is never enough: the value has to be one that could be a secret.
import { toList } from '../../base/field-rules.ts'
import { isStandIn } from './stand-in.ts'

/** A `password` is typed, a `token` stands for a caller, and a `proof` changes from one request to the next. */
export type SecretKind = 'password' | 'token' | 'proof'

export type IsNamed = (name: string) => boolean

export interface Field {
  name: string
  /** The name of the object or element that holds it. */
  parent?: string
  /** The names beside it. */
  siblings?: readonly string[]
  /** In a request. An answer also holds labels and error messages under a secret's name. */
  isSent: boolean
  /** For the variables of a GraphQL query, the secret arguments that they are given to. */
  aliases?: ReadonlyMap<string, string>
  /** In a URL or a form. */
  isParameter?: boolean
}

/** In any case, and at any depth: `ssn` also names `user[ssn]` and `user.ssn` in a query. */
export function oneOf(names: string | readonly string[] | undefined): IsNamed {
  const known = new Set(toList(names).map((name) => name.toLowerCase()))
  if (known.size === 0) return () => false
  return (name) => [name, ...name.split(/[.[\]]/)].some((part) => known.has(part.toLowerCase()))
}

export function wordsOf(name: string): string {
  return name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .toLowerCase()
}

/** Whether a machine made it up, as far as its spelling tells. */
export function isOpaque(text: string, shortest = 16): boolean {
  if (text.length < shortest || !/^[\w.~+/=:|%$!*-]+$/.test(text) || isOtherData(text) || isSlug(text))
    return false
  return /\d/.test(text)
    ? /[a-z]/i.test(text) || text.length >= 24
    : (text.match(/[a-z][A-Z]/g)?.length ?? 0) >= 3
}

/** Words and short numbers, as in `spring-term-2025`. */
function isSlug(text: string): boolean {
  const parts = text.split(/[-_]/)
  return (
    parts.length > 2 &&
    parts.every((part) => /^(?:[a-z]{1,14}\d?|\d{1,4})$/.test(part)) &&
    !/secret|token|sess|key/.test(text)
  )
}

/** A date, a URL, a file, a coin's address or symbol, or a design token. */
function isOtherData(text: string): boolean {
  return /^(?:\d{4}-\d\d-\d\d(?:$|T)|https?:|[^/]*\/.*\.[a-z]{3,4}$|0x[\da-fA-F]{40}$|\d?[a-z]{0,3}[A-Z]{2,7}\d?(?:\.\w)?$|--|(?:colou?rs?|font|spac(?:e|ing)|size|radius)[.-])/.test(
    text,
  )
}

/** An amount is none. */
function couldBeToken(text: string): boolean {
  if (/^[\d.]+$/.test(text) && !/^(?:\d{6}|\d{24,})$/.test(text)) return false
  return text.length >= (/^\p{L}+$/u.test(text) ? 10 : 6) && !/\s/.test(text) && !isOtherData(text)
}

const NO_VALUE =
  /^(?:|true|false|null|undefined|none|deleted|\[redacted\]|[*•]+|\$\{[^}]*\}*|\{\{.*\}\}|your[a-z_-]*[_-](?:token|key|secret|here))$/i
const LABEL =
  /\s|^(?:\p{Lu}\p{Ll}+[:.?…]?|[a-z]*[^\0-\x7f]+[a-z]*|[~^]?\d+\.\d+\.\d+|[\w-]*(?:\.{3}|…)\w*|(?:\/|[A-Z]:\\).*|https?:.*)$|^(?:string|text|password|hidden|yes|no|fail(?:ed)?|pass(?:ed)?|weak|strong|optional|allowed|n\/a|(?:en|dis)abled)$|required|invalid|incorrect|missing|expired|mismatch|too.?(?:short|long|weak)/u

export function isNoValue(text: string): boolean {
  return NO_VALUE.test(text)
}

type Test = (text: string, field: Field, isNumber: boolean, path?: string) => boolean

const anyText: Test = (text, { name, isSent }, isNumber) =>
  isNumber
    ? text.length >= 4
    : isSent || (text.length >= 3 && !LABEL.test(text) && wordsOf(text) !== wordsOf(name))
const tokenText: Test = (text, { name, isSent }, isNumber) =>
  !isNumber &&
  ((/^\d{6,}$/.test(text) && /token$/i.test(name)) || (couldBeToken(text) && (isSent || !LABEL.test(text))))
const opaqueText: Test = (text) => isOpaque(text, 12)
const tokenIfSent: Test = (text, field, isNumber) =>
  field.isSent || field.isParameter
    ? /\d|.{16}/.test(text) && tokenText(text, field, isNumber)
    : isOpaque(text, 12)
const shortCode: Test = (text) => /^(?=.*\d)[\w -]{4,24}$/.test(text)
const isBeside = ({ siblings = [] }: Field, words: RegExp): boolean =>
  siblings.some((name) => words.test(wordsOf(name)))

const SIGN_IN = /(?:log.?in|sign.?in|\bauth(?:enticate)?|token|refresh)\/?$/i
const SECOND_FACTOR = /\b(?:2fa|mfa|t?otp|two.?factor|auth|log.?in|verif\w+)\b/i

/** `code` is a country's, an error's and a coupon's too, so what stands beside it decides. */
const secretCode: Test = (text, field, _isNumber, path = '') => {
  if (/^\d{3,4}$/.test(text)) return isBeside(field, /^(?:card (?:number|no)|pan|exp(?:iry| month))$/)
  if (/^\d{6,8}$/.test(text))
    return field.isSent && (isBeside(field, /phone|email|otp|mfa|challenge/) || SECOND_FACTOR.test(path))
  if (isBeside(field, /^(?:grant type|redirect uri|client id|code verifier)$/)) return text.length >= 6
  if (field.isParameter && isBeside(field, /^(?:session )?state$/)) return couldBeToken(text)
  return (field.isSent || field.isParameter === true) && isOpaque(text, 20)
}

/** By the last words of a name. The first row that fits decides. */
const RULES: [name: RegExp, kind?: SecretKind, test?: Test][] = [
  [
    /\b(?:page|paging|pagination|next|prev|previous|continuation|cursor|sync|delta|skip|resume|scroll) ?token$/,
  ],
  [
    /\b(?:from|to|base|quote|in|out|sell|buy|src|dst|input|output|native|reward|design|max|min|total|num|prompt|completion|stop|eos|bos) ?tokens?$/,
  ],
  [
    /[cx]srf\w*(?: token)?$|(?:authenticity|request verification) token$|captcha(?: response| token)?$/,
    'proof',
    anyText,
  ],
  [
    /(?:passwor[dt]|kennwort|wachtwoord|contrasena|\bsenha|mot de passe|passwd|pass ?phrase|passcode|\bp(?:s?wd?|word)|(?:security|secret) answer)s?$/,
    'password',
    anyText,
  ],
  [
    /^(?:(?:user|new|old|current|confirm|db|smtp|admin|login|auth) ?)?pass$/,
    'password',
    (text, field, isNumber) =>
      !isNumber &&
      text.length >= 4 &&
      anyText(text, field, false) &&
      (field.isSent || !/[-_]pass$/.test(text)),
  ],
  [
    /mnemonic$|(?:seed|recovery) phrases?$/,
    'password',
    (text, { name, isSent }) =>
      /^(?:\p{Ll}+ ){11,}\p{Ll}+$/u.test(text) || isOpaque(text) || (isSent && /phrase/i.test(name)),
  ],
  // In India a PIN code is part of an address.
  [
    /\bpin ?code$/,
    'password',
    (text, field) => /^\d{4,8}$/.test(text) && !isBeside(field, /city|state|address/),
  ],
  [/\b(?:pin(?: number)?|t?otp(?: code)?)$/, 'password', (text) => /^\d{4,10}$/.test(text)],
  [/\b(?:cvv|cvc|csc|cvn|security code|card code)$/, 'token', (text) => /^\d{3,8}$/.test(text)],
  [/\b(?:verification|mfa|2fa|sms|recovery|backup|access|one time) codes?$/, 'password', shortCode],
  [/(?:card|\bcc)(?: ?(?:number|num|no))?$|\bpan$/, 'token', (text) => /^\d(?:[ -]?\d){11,18}$/.test(text)],
  [
    /(?:access|refresh|\bid|auth|bearer|session|api|security|reset|private) ?token$|secret$|(?:api|access|private|secret|subscription|signing|encryption|auth|master) ?key$|\b(?:jwt|bearer|code verifier|client assertion|saml response|device code)$/,
    'token',
    (text, field, isNumber) => !isNumber && anyText(text, field, false),
  ],
  // Coins and the pieces of a text are tokens too.
  [
    /token$/,
    'token',
    (text, field, isNumber) =>
      tokenText(text, field, isNumber) &&
      !(field.name === 'token' && isBeside(field, /^(?:decimals|symbol|logprob|start offset)$/)),
  ],
  // GraphQL gives a result the name of its mutation.
  [/^(?:log ?in|sign ?in|authenticate)$/, 'token', (text) => isOpaque(text, 32)],
  [/\b(?:credentials?|authorization|auth|cookie|signature|sig|hmac)$/, 'token', tokenIfSent],
  // A talk, a chat and a text message have sessions or a `sid` too.
  [
    /\b(?:sid|(?:j|php)?sess(?:ion)?(?: ?(?:id|key))?)$/,
    'token',
    (text, field, isNumber) =>
      (field.isSent || !isBeside(field, /^(?:title|topic|speakers?|messages|body)$/)) &&
      tokenIfSent(text, field, isNumber),
  ],
  [/\b(?:idempotency|public|publishable|cache|partition|object|request) key$/],
  [
    /(?:^x .*|\b(?:account|shared|app|application|consumer|admin|client|server|stream|recovery|role|token)) key$/,
    'token',
    (text) => isOpaque(text, 20),
  ],
  [
    /(?:tokens|secrets|api ?keys|\bauth(?:orization)? code|\blicense key|(?:access|refresh|session|auth) token id|^access|^refresh)$/,
    'token',
    opaqueText,
  ],
  [/^(?:key|appid)$/, 'token', (text, field) => field.isParameter === true && isOpaque(text, 20)],
  // A help desk and a concert have tickets too.
  [
    /^(?:(?:ws|socket|auth|login|service|session) )?ticket$/,
    'token',
    (text, field) =>
      isOpaque(text, 20) &&
      (field.isParameter === true || !isBeside(field, /^(?:title|subject|status|seat|price|event)\b/)),
  ],
  [/^code$/, 'token', secretCode],
]

/** `password_confirmation`, `password2`, `tokenValue` and `password[first]` are what their first words say. */
const SUFFIX =
  /(?:(?<!\d)\d\d?| (?:confirm(?:ation)?|again|repeat|repeated|check|verif(?:y|ication)|field|input|text|str(?:ing)?|hex|v\d|hash|digest|base|value|plain|first|second|new|old|current|\d\d?))+$/
const HOLDS_SECRETS = /\b(?:tokens?|credentials?|secrets?|api ?keys?)$/
const MOST_REMEMBERED = 5000
const rulesByName = new Map<string, (typeof RULES)[number] | undefined>()

function ruleFor(name: string): (typeof RULES)[number] | undefined {
  if (name.length > 200) return undefined
  if (!rulesByName.has(name)) {
    if (rulesByName.size > MOST_REMEMBERED) rulesByName.clear()
    const words = wordsOf(name)
      .replace(SUFFIX, '')
      .replace(/\btokens? (access|refresh)$/, '$1 token')
    rulesByName.set(
      name,
      RULES.find(([pattern]) => pattern.test(words)),
    )
  }
  return rulesByName.get(name)
}

/** A quick look, before the value is read. */
export function mayNameSecret(name: string): boolean {
  return ruleFor(name)?.[1] !== undefined
}

/** `$p` is a password in `login(password: $p)`. */
export function aliasesIn(query: string): Map<string, string> {
  const given = [...query.matchAll(/\b(\w+)\s*:\s*\$(\w+)/g)].filter(([, name]) => mayNameSecret(name!))
  return new Map(given.map(([, name, variable]) => [variable!, name!]))
}

/** `t` is a token in the answer to `{ t: accessToken }`. */
export function resultAliasesIn(query: string): [alias: string, name: string][] {
  return [...query.matchAll(/(?<![$\w])(\w+)\s*:\s*([a-z]\w*)/g)]
    .filter(([, , name]) => mayNameSecret(name!))
    .map(([, alias, name]) => [alias!, name!])
}

/** `id`, `orderId` or `invoice_number`. */
export function namesRecord(name: string): boolean {
  return /(?:^|[_.-])(?:ids?|uuid|number|ref|reference|order|invoice|sku|slug)$|[a-z](?:Ids?|ID|Number|Ref)$/.test(
    name,
  )
}

/** `path` is that of the request. */
export function kindOf(field: Field, value: string | number, path = ''): SecretKind | undefined {
  const text = String(value)
  if (isNoValue(text)) return undefined
  const { name, parent } = field
  // Some names mean something only with their holder's: `card.number`, `tokens.access`, `password.new`.
  for (const rule of [ruleFor(name), parent === undefined ? undefined : ruleFor(`${parent} ${name}`)]) {
    if (!rule) continue
    const [, kind, test] = rule
    if (!kind || isStandIn(text) || test!(text, field, typeof value === 'number', path)) return kind
  }
  // A sign-in may hand out its token under any of these names, or as the whole answer.
  if (
    !field.isSent &&
    /^(?:|key|ticket|data|result)$/i.test(name) &&
    SIGN_IN.test(path) &&
    isOpaque(text, 20)
  )
    return 'token'
  const isKey =
    /^[a-z]*(?:key|access|refresh)$/i.test(name) || (name === 'id' && field.siblings?.includes('access'))
  return isKey && HOLDS_SECRETS.test(wordsOf(parent ?? '')) && isOpaque(text, 20) ? 'token' : undefined
}

const CREDENTIAL_COOKIE = /sess|sid\b|auth(?!or\b|enticated)|token|jwt|remember|login|identity|secret|\bkey\b/
const DATA_COOKIE =
  /order|cart|basket|product|item|locale|lang|theme|zone|currency|consent|recent|last|variant|experiment/
const TRACKING_COOKIE =
  /^(?:_(?:ga|gid|gat|gcl|fb[pc]|hj|pk_|cl[cs]k|_cf|dd_)|(?:ajs|mp|ph|amp)_|awsalb)|expir/i

export function isTrackingCookie(name: string): boolean {
  return TRACKING_COOKIE.test(name)
}

/** `maybe` is for a name that says nothing, with a value that could be a session's or a record's id. */
export function cookieKindOf(
  name: string,
  value: string,
  isHttpOnly: boolean,
): SecretKind | 'maybe' | undefined {
  if (value.length < 3 || isNoValue(value) || isTrackingCookie(name)) return undefined
  const words = wordsOf(name)
  if (/[cx]srf|antiforgery/.test(words)) return 'proof'
  if (CREDENTIAL_COOKIE.test(words) || ruleFor(name)?.[1] === 'password') return 'token'
  // A word and a serial number is no session.
  if (DATA_COOKIE.test(words) || /^[a-z]{1,10}[-_]?\d[\d_-]*$/i.test(value)) return undefined
  return isOpaque(value, isHttpOnly ? 6 : 12) || (isHttpOnly && couldBeToken(value)) ? 'maybe' : undefined
}
