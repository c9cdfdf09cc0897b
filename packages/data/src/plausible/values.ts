import { ADDRESS_NUMBERS, ADDRESS_TEXTS, regionsFor } from './addresses.ts'
import { laterId } from './ids.ts'

export interface Spot {
  /** Of the field or header. */
  name: string
  /** Varies the values from row to row. */
  turn: number
  /** Each turn needs a value of its own, as for an id or an item of a set. */
  isDistinct?: boolean
  isRow?: boolean
  /** The names of the fields beside it. */
  siblings?: readonly string[]
}

const UUIDS = ['3f2b8c1e-7a54-4d09-9b6e-2c81f0a4d7e3']
const TIMES = ['2025-03-14T09:30:00Z', '2025-06-02T16:05:00Z', '2025-11-21T12:45:00Z']
const LATER_TIMES = ['2025-04-14T09:30:00Z', '2025-07-02T16:05:00Z', '2025-12-21T12:45:00Z']
const TITLES = ['North Star', 'Blue River', 'Old Oak']
const HANDLES = ['north-star', 'blue-river', 'old-oak']
const EMAILS = ['sales@example.com', 'support@example.org', 'hello@example.net']
const URLS = ['https://example.com/docs', 'https://example.org/about', 'https://example.net/help']

const BY_FORMAT = new Map<string, string[]>([
  ['uuid', UUIDS],
  ['date-time', TIMES],
  ['date', TIMES.map((time) => time.slice(0, 10))],
  ['time', TIMES.map((time) => time.slice(11))],
  ['duration', ['PT15M', 'P1D', 'PT2H']],
  ['email', EMAILS],
  ['uri', URLS],
  ['url', URLS],
  ['uri-reference', ['/docs', '/about', '/help']],
  ['iri', URLS],
  ['idn-email', EMAILS],
  ['json-pointer', ['/name', '/items/0']],
  ['relative-json-pointer', ['0/name', '1/items']],
  ['uri-template', ['https://example.com/items/{id}']],
  ['hostname', ['example.com', 'api.example.org', 'cdn.example.net']],
  ['ipv4', ['192.0.2.10', '198.51.100.7', '203.0.113.42']],
  ['ipv6', ['2001:db8::1', '2001:db8::2a', '2001:db8::ff']],
  ['int64', ['1024', '2048', '4096']],
  ['uint64', ['1024', '2048', '4096']],
  ['iso-date-time', TIMES],
  ['iso-time', TIMES.map((time) => time.slice(11))],
  ['json-pointer-uri-fragment', ['#/name']],
  ['decimal', ['19.99', '42.50', '120.00']],
  ['byte', ['c2FtcGxl', 'ZXhhbXBsZQ==', 'ZGF0YQ==']],
])

// Tried on a field's name, split into lower-case words.
const TEXTS: [RegExp, string[]][] = [
  [/\be ?mail\b/, EMAILS],
  [
    /\b(?:image|avatar|photo|picture|logo|icon|thumbnail|cover|screenshot|img|pic)s?(?: urls?)?$/,
    ['https://example.com/a.png', 'https://example.com/b.png'],
  ],
  [/\b(?:url|uri|href|link|website|homepage|location|next|prev|previous|self)s?$/, URLS],
  [/\b(?:uu|gu)?ids?$/, UUIDS],
  [/^(?:expires|last modified)$/, ['Fri, 14 Mar 2025 09:30:00 GMT']],
  [/\b(?:at|time|timestamp|created|updated|modified)$/, TIMES],
  [/\btime ?zone$/, ['Europe/Lisbon', 'Asia/Tokyo']],
  [/\b(?:media|mime|content) type$/, ['image/png', 'application/pdf']],
  [/\bip(?: address)?$/, BY_FORMAT.get('ipv4')!],
  [/\b(?:price|amount|cost|balance)$/, BY_FORMAT.get('decimal')!],
  [/\blast ?4$/, ['4242', '1881']],
  [/\b(?:date|birthday)\b/, TIMES.map((time) => time.slice(0, 10))],
  [/\b(?:first|given) ?name$/, ['Alex', 'Sam', 'Robin']],
  [/\b(?:last ?|family |sur)name$/, ['Example', 'Sample', 'Tester']],
  [/\b(?:user ?name|login|slug|handle)$/, HANDLES],
  [/\b(?:phone|mobile|tel)\b/, ['+1 202 555 0143', '+1 202 555 0178']],
  ...ADDRESS_TEXTS,
  [/\bisbn(?: ?13)?$/, ['9780000000002', '9780000000019']],
  [/\biban$/, ['DE89370400440532013000', 'GB82WEST12345698765432']],
  [/\b(?:hash|checksum|digest|fingerprint)$/, ['9b74c9897bac770f', '3e25960a79dbc69b']],
  [/\bfile ?name$/, ['report.pdf', 'photo.png', 'notes.txt']],
  [/\buser ?agent$/, ['Mozilla/5.0 (X11; Linux x86_64)', 'curl/8.5.0']],
  [/\bcurrency(?: code)?$/, ['USD', 'EUR', 'JPY']],
  [/\b(?:locale|language|lang)$/, ['en', 'de', 'ja']],
  [/\bcolou?r$/, ['#3366cc', '#22aa77']],
  [/\b(?:status|state)$/, ['active', 'pending']],
  [/\bversion$/, ['1.0.0', '2.3.1']],
  [
    /\b(?:description|summary|message|comment|detail|note|text|body|content|bio)s?$/,
    ['A short note about this item.', 'A few more words about it.'],
  ],
  [/\b(?:tag|label|category|kind|type)s?$/, ['featured', 'standard', 'seasonal']],
  [/(?:name|title)s?$/, TITLES],
]

const SECONDS = TIMES.map((time) => Date.parse(time) / 1000)

const NUMBERS: [RegExp, number[]][] = [
  ...ADDRESS_NUMBERS,
  [/\b(?:at|timestamp|created|updated|date)$/, SECONDS],
  [/\bmonth$/, [3, 6, 11]],
  [/\byear$/, [2024, 2025]],
  [/\bage$/, [27, 34, 58]],
  [/^(?:low|min|minimum)\b/, [5, 8]],
  [/^(?:high|max|maximum)\b/, [42, 60]],
  [/\b(?:price|amount|cost|balance|estimate)$/, [19.99, 42.5, 20, 120]],
  [/\b(?:offset|skip)$/, [0]],
  [/^(?:current )?page(?: number)?$/, [1]],
  [/\b(?:limit|page size|per page)$/, [20]],
]

const SMALL = [1, 2, 3, 5, 8, 12, 17, 24, 42, 60]

const ENDS = /\b(?:end|ends|expires?|expiry|expiration|until|due)\b/
/** A page would hide or grey out a row that has one of these set. */
const UNUSUAL =
  /\b(?:deleted|disabled|archived|locked|hidden|blocked|banned|expired|failed|error|cancell?ed|unavailable|un ?authorized|forbidden|incomplete|invalid|suspended)\b/

/** The zero of a protobuf enum, and its like, which a backend does not send. */
export const PLACEHOLDER = /(?:^|_)(?:unspecified|unknown|invalid)$|^$/i

/** The list from the item whose turn it is. */
export function rotated<Value>(values: Value[], turn: number): Value[] {
  const start = turn % Math.max(values.length, 1)
  return [...values.slice(start), ...values.slice(0, start)]
}

/** Once a pool is used up, the values by which rows are told apart get a number. */
function unused(pool: string[], { turn, isDistinct, isRow }: Spot): string[] {
  if (pool === UUIDS) return [laterId(pool[0], turn) as string]
  if (turn < pool.length) return []
  const text = pool[turn % pool.length]!
  const round = Math.floor(turn / pool.length)
  if (pool === EMAILS) return [text.replace('@', `${round + 1}@`)]
  if (pool === TITLES) return [`${text} ${round + 1}`]
  return isDistinct || isRow || pool === HANDLES ? [laterId(text, round) as string] : []
}

/** Texts that suit a format, or else a name in `words`. The best comes first. */
export function usualTexts(spot: Spot, words: string, format = ''): string[] {
  const known =
    BY_FORMAT.get(format) ?? regionsFor(words, spot.siblings) ?? TEXTS.find(([test]) => test.test(words))?.[1]
  const pool = known === TIMES && ENDS.test(words) ? LATER_TIMES : known
  return pool ? [...unused(pool, spot), ...rotated(pool, spot.turn)] : [`${words || 'text'} ${spot.turn + 1}`]
}

/** Numbers that suit a name in `words`, and then small whole ones. `isTime` asks for seconds since 1970. */
export function usualNumbers(turn: number, words: string, isTime = false): number[] {
  const named = isTime ? SECONDS : NUMBERS.find(([test]) => test.test(words))?.[1]
  const delay = named === SECONDS && ENDS.test(words) ? 30 * 86_400 : 0
  return [...rotated(named ?? [], turn).map((value) => value + delay), ...rotated(SMALL, turn + words.length)]
}

export function usualFlags(turn: number, words: string): boolean[] {
  return UNUSUAL.test(words) ? [false, true] : rotated([true, false], turn)
}
