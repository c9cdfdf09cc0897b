import { ADDRESS_NUMBERS, ADDRESS_TEXTS, regionsFor } from './addresses.ts'
import { laterId } from './ids.ts'
import { imageAt, personAt, titleAt } from './things.ts'
import { hashOf, remembered, slugOf, wordsOf } from './words.ts'

export interface Spot {
  /** Of the field or header. */
  name: string
  /** Varies the values from row to row. */
  turn: number
  /** Each turn needs a value of its own, as for an id or an item of a set. */
  isDistinct?: boolean
  isRow?: boolean
  /** What it is a field of: a schema's name, or another field's. */
  owner?: string | undefined
  /** The names of the fields beside it. */
  siblings?: readonly string[]
}

/** Values to take in turn, or a function that has one for any turn. `salt` tells one field of one thing from others. */
type Pool = string[] | ((turn: number, salt: number) => string)

const DAY = 86_400
const SECONDS = ['2025-03-14T09:30:00Z', '2025-06-02T16:05:00Z', '2025-11-21T12:45:00Z'].map(
  (time) => Date.parse(time) / 1000,
)
const LATER = /\b(?:end|ends|ended|expires?|expiry|expiration|until|due|next|to|finished|completed|closed)\b/
const EARLIER = /\b(?:prev|previous)\b/

function secondsAt(turn: number, words: string): number {
  const days = LATER.test(words)
    ? 31
    : EARLIER.test(words)
      ? -31
      : /\b(?:birth|birthday|dob)\b/.test(words)
        ? -11_000
        : 0
  return SECONDS[turn % SECONDS.length]! + (days - (Math.floor(turn / SECONDS.length) % 1000)) * DAY
}

const hex = (seed: string, length: number): string =>
  Array.from({ length: Math.ceil(length / 8) }, (_, part) =>
    hashOf(`${part}${hashOf(part + seed)}`)
      .toString(16)
      .padStart(8, '0'),
  )
    .join('')
    .slice(0, length)

const uuid: Pool = (turn, salt) =>
  hex(`${salt} ${turn}`, 30).replace(/(.{8})(.{4})(.{3})(.{3})/, '$1-$2-4$3-9$4-')
const handle = (turn: number): string => slugOf(titleAt(turn))
const username = (turn: number): string => slugOf(personAt(turn).full)
const email: Pool = (turn) => `${username(turn).replaceAll('-', '.')}@example.com`
const url: Pool = (turn) => `https://example.com/${handle(turn)}`
const secret: Pool = (turn, salt) => hex(`${salt} ${turn}`, 32)
const company: Pool = (turn) => `${personAt(turn).family} ${['Works', 'Group', 'Trading'][turn % 3]}`
const person: Pool = (turn) => personAt(turn).full

// These stand for a time, which `usualTexts` sets by the field's name.
const TIME = ['time']
const DATE = ['date']
const CLOCK = ['clock']
const TIME_PARTS = new Map([
  [TIME, [0, 20]],
  [DATE, [0, 10]],
  [CLOCK, [11, 20]],
])
const DURATIONS = ['PT15M', 'P1D', 'PT2H']
const SPANS = ['00:15:00', '00:45:00', '02:00:00']
const IPS = ['192.0.2.10', '198.51.100.7', '203.0.113.42']
const HOSTS = ['example.com', 'api.example.org', 'cdn.example.net']
const PRICES = ['19.99', '42.50', '120.00']

const BY_FORMAT = new Map<string, Pool>([
  ['uuid', uuid],
  ['date-time', TIME],
  ['date', DATE],
  ['time', CLOCK],
  ['duration', DURATIONS],
  ['date-span', SPANS],
  ['time-span', SPANS],
  ['email', email],
  ['uri', url],
  ['url', url],
  ['uri-reference', ['/docs', '/about', '/help']],
  ['iri', url],
  ['idn-email', email],
  ['json-pointer', ['/name', '/items/0']],
  ['relative-json-pointer', ['0/name', '1/items']],
  ['uri-template', ['https://example.com/items/{id}']],
  ['hostname', HOSTS],
  ['ipv4', IPS],
  ['ipv6', ['2001:db8::1', '2001:db8::2a', '2001:db8::ff']],
  ['int64', ['1024', '2048', '4096']],
  ['uint64', ['1024', '2048', '4096']],
  ['iso-date-time', TIME],
  ['iso-time', CLOCK],
  ['json-pointer-uri-fragment', ['#/name']],
  ['decimal', PRICES],
  ['byte', ['c2FtcGxl', 'ZXhhbXBsZQ==', 'ZGF0YQ==']],
])

const IMAGE =
  /\b(?:image|avatar|photo|picture|logo|(?:fav)?icon|thumb(?:nail)?|cover|screenshot|img|pic|banner|poster)s?(?: (?:ur[il]|src|link|href)s?)?$/
const DURATION =
  /\b(?:duration|elapsed|timeout|interval|ttl|delay|latency|uptime|runtime|validity|expires in)\b|\b(?:response|processing|execution|wait|waiting|run|up|prep|cook|total|read|reading|lead|travel|build|load|remaining|cpu|idle|perform) time\b|\btime (?:spent|taken|left|limit|remaining)\b/
const PERSON =
  /\b(?:user|person|author|owner|customer|member|employee|contact|profile|patient|student|creator|assignee|by)s?\b/

// Tried on a field's name, split into lower-case words. The last word of a name says most.
const TEXTS: [RegExp, Pool][] = [
  [/\be ?mails?(?: address(?:es)?)?$/, email],
  [/\b(?:url|uri|href|link|website|homepage|endpoint|next|prev|previous|self)s?$/, url],
  [/\b(?:(?:uu|gu)?u?ids?|pk)$/, uuid],
  [/^(?:expires|last modified)$/, ['Fri, 14 Mar 2025 09:30:00 GMT']],
  [DURATION, DURATIONS],
  [
    /\b(?:at|on|time|timestamp|datetime|created|updated|modified|added|since|until|deadline|expires|expiry|expiration|last (?:login|seen|used))$/,
    TIME,
  ],
  [/\btime ?zone$/, ['Europe/Lisbon', 'Asia/Tokyo']],
  [/\b(?:(?:media|content) type|mime(?: ?type)?)$/, ['image/png', 'application/pdf']],
  [/\bip(?: address)?$/, IPS],
  [/\b(?:host|hostname|domain|server)s?$/, HOSTS],
  [/\b(?:price|amount|cost|balance|(?:sub)?total|fee|tax|salary|income|revenue|budget)$/, PRICES],
  [/\b(?:qty|quantity|count|rate|ratio|weight)$/, ['2', '5', '12']],
  [/\blast ?4$/, ['4242', '1881']],
  [/\b(?:date|birthday|dob)\b/, DATE],
  [/\b(?:first|given|middle) ?name$/, (turn) => personAt(turn).given],
  [/\b(?:(?:last ?|family |sur)name|patronymic)$/, (turn) => personAt(turn).family],
  [/\b(?:user ?name|nick ?name|login|handle)s?$/, username],
  [
    /\b(?:full ?name|author|owner|creator|assignee|user|by|artist|writer|editor|director|contributor)s?$/,
    person,
  ],
  [/\b(?:company|organi[sz]ation|publisher|manufacturer|vendor|supplier|brand|issuer)$/, company],
  [/\b(?:slug|key|identifier|alias|namespace|branch|ref)e?s?$/, handle],
  [/\b(?:phone|telephone|mobile|tel|fax)\b/, ['+1 202 555 0143', '+1 202 555 0178']],
  ...ADDRESS_TEXTS,
  [/\bisbn(?: ?13)?$/, ['9780000000002', '9780000000019']],
  [/\biban$/, ['DE89370400440532013000', 'GB82WEST12345698765432']],
  [
    /\b(?:hash|checksum|digest|fingerprint|sha\d*|md5|etag|commit|signature|token|secret|password|nonce|cursor)$/,
    secret,
  ],
  [/\bfile(?: ?name)?s?$/, ['report.pdf', 'photo.png', 'notes.txt']],
  [/\b(?:extension|ext)$/, ['pdf', 'png', 'txt']],
  [/\bsize$/, ['1.2 MB', '340 kB']],
  [/\b(?:pattern|glob)$/, ['*.tmp', '*.bak']],
  [/\bquestion$/, ['What happens next?', 'Which of these comes first?']],
  [/\bcron$/, ['0 3 * * *']],
  [/\b(?:ticker|symbol|acronym|abbreviation|initials)$/, (turn) => titleAt(turn).replace(/[a-z ]/g, '')],
  [/\b(?:path|folder|directory|dir)s?$/, (turn) => `/files/${handle(turn)}`],
  [/\buser ?agent$/, ['Mozilla/5.0 (X11; Linux x86_64)', 'curl/8.5.0']],
  [/\bcurrency(?: code)?$/, ['USD', 'EUR', 'JPY']],
  [/\b(?:locale|language|lang)s?(?: code)?$/, ['en', 'de', 'ja']],
  [
    /\b(?:(?:bar)?code|sku|number|no|reference|serial)s?$/,
    (turn, salt) => `${hex(String(salt), 2).toUpperCase()}-${1001 + turn}`,
  ],
  [/\bcolou?r$/, ['#3366cc', '#22aa77']],
  [/\b(?:status|state)$/, ['active', 'pending']],
  [/\b(?:role|permission|scope)s?$/, ['admin', 'editor', 'viewer']],
  [/\bversion$/, ['1.0.0', '2.3.1']],
  [
    /\b(?:description|summary|overview|message|msg|comment|detail|note|remark|reason|text|body|content|bio|about|hint|warning|answer|explanation|tagline|caption|instruction|requirement)s?$/,
    ['A short note about this item.', 'A few more words about it.'],
  ],
  [
    /\b(?:tag|label|category|categorie|kind|(?:sub)?type|class|classification|genre|topic)s?(?: list)?$/,
    ['featured', 'standard', 'seasonal'],
  ],
  [/(?:name|title)s?$/, titleAt],
]

/** Last words that say which form of a value a field holds, as in `amountMin` or `titleSort`. */
const FORM =
  / (?:min|max|avg|average|sort|value|string|str|raw|formatted|display|utc|local|plural|template|\d+)$/
/** Where the subject of a description ends. */
const AFTER_SUBJECT =
  /[.,:;(\n]| (?:of|for|in|on|at|with|that|which|to|when|where|from|used|if|as|is|by|under|after|before) /

const NUMBERS: [RegExp, number[]][] = [
  ...ADDRESS_NUMBERS,
  [DURATION, [30, 90, 300]],
  [/\b(?:at|timestamp|time|created|updated|date)$/, SECONDS],
  [/^prev(?:ious)?\b/, [1, 4, 7]],
  [/^next\b/, [3, 6, 9]],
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

const poolNamed = remembered((words): Pool | undefined => {
  const singular = words.replace(/ies$/, 'y').replace(/(?<=ss)es$|s$/, '')
  for (const name of new Set([words, singular, words.replace(FORM, '')])) {
    const pool = TEXTS.find(([test]) => test.test(name))?.[1]
    if (pool) return pool
  }
  return undefined
})

/** For a name that tells nothing: a holder such as `ThemeUrls`, a twin such as `feeCents`, or the subject of "The URL of the feed". */
function poolHinted(
  { siblings = [], owner = '' }: Spot,
  words: string,
  description: string,
): Pool | undefined {
  if (/(?:urls|links|colou?rs)$/i.test(owner)) return poolNamed(wordsOf(owner))
  if (siblings.some((name) => name.endsWith('ents') && wordsOf(name) === `${words} cents`)) return PRICES
  if (/^when (?:the|this|it) \w+ (?:was|will) /i.test(description)) return TIME
  return description ? poolNamed(wordsOf(description.split(AFTER_SUBJECT, 1)[0]!)) : undefined
}

function poolFor(spot: Spot, words: string, format: string, description: string): Pool | undefined {
  const { siblings = [], owner = '' } = spot
  const isPersons =
    PERSON.test(wordsOf(owner)) || siblings.some((name) => /^(?:(?:first|user)_?name|e_?mail)$/i.test(name))
  const isName = /^(?:display )?name$/.test(words)
    ? isPersons
    : words.endsWith(' name') && PERSON.test(words) && !/\b(?:user|first|last) name$/.test(words)
  return (
    BY_FORMAT.get(format) ??
    regionsFor(words, siblings) ??
    (isName ? person : poolNamed(words)) ??
    poolHinted(spot, words, description)
  )
}

/** Texts that suit a format, or else a name in `words`, or else a description. The best comes first. */
export function usualTexts(spot: Spot, words: string, format = '', description = ''): string[] {
  const { turn, isDistinct, isRow, owner = '' } = spot
  const salt = hashOf(`${owner} ${words}`)
  const isImage = IMAGE.test(words) || (/^(?:ur[il]|src|href)$/.test(words) && IMAGE.test(wordsOf(owner)))
  if (isImage && (/^(?:ur[il]|iri)/.test(format) || !BY_FORMAT.has(format)))
    return [imageAt(turn), `https://example.com/${handle(turn)}.png`]
  const pool = poolFor(spot, words, format, description)
  // A name that tells nothing gets words, which differ from those of the fields beside it.
  if (!pool) return [titleAt(turn + (salt % 100)), handle(turn + (salt % 100))]
  if (typeof pool === 'function') return [pool(turn, salt)]
  const part = TIME_PARTS.get(pool)
  if (part)
    return [
      new Date(secondsAt(turn, words) * 1000)
        .toISOString()
        .replace('.000', '')
        .slice(...part),
    ]
  // Once a pool is used up, the values by which rows are told apart get a number.
  const isSpent = turn >= pool.length && (isDistinct || isRow)
  return [
    ...(isSpent ? [laterId(pool[turn % pool.length], Math.floor(turn / pool.length)) as string] : []),
    ...rotated(pool, turn),
  ]
}

/** Numbers that suit a name in `words`, and then small whole ones. `isTime` asks for seconds since 1970. */
export function usualNumbers(turn: number, words: string, isTime = false): number[] {
  const named = isTime && !DURATION.test(words) ? SECONDS : NUMBERS.find(([test]) => test.test(words))?.[1]
  return [
    ...(named === SECONDS ? [secondsAt(turn, words)] : rotated(named ?? [], turn)),
    ...rotated(SMALL, turn + words.length),
  ]
}

export function usualFlags(turn: number, words: string): boolean[] {
  return UNUSUAL.test(words) ? [false, true] : rotated([true, false], turn)
}
