import { STATUS_CODES } from 'node:http'
import type { Schema } from './json-schema.ts'
import { toRegExp } from './keywords.ts'
import type { Paging } from './made/paging.ts'

/** What a value is for: a field or header of this name, in a response of this status. */
export interface Subject {
  name: string
  status: number
  paging?: Paging
}

const UUIDS = [
  '3f2b8c1e-7a54-4d09-9b6e-2c81f0a4d7e3',
  'a91c44d2-0e6b-4f38-8d17-5b3e9c72f610',
  '6d0e5f97-c2a3-41b8-a4f5-e817b93d02c6',
]
const TIMES = ['2025-03-14T09:30:00Z', '2025-06-02T16:05:00Z', '2025-11-21T12:45:00Z']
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
  ['decimal', ['19.99', '42.50', '120.00']],
  ['byte', ['c2FtcGxl', 'ZXhhbXBsZQ==', 'ZGF0YQ==']],
])

// Tried on a field's name, split into lower-case words.
const TEXTS: [RegExp, string[]][] = [
  [/\be ?mail\b/, EMAILS],
  [
    /\b(?:image|avatar|photo|picture|logo|icon|thumbnail)s?(?: urls?)?$/,
    ['https://example.com/a.png', 'https://example.com/b.png'],
  ],
  [/\b(?:url|uri|href|link|website|location|next|prev|previous|self)s?$/, URLS],
  [/\b(?:uu|gu)?ids?$/, UUIDS],
  [/^(?:expires|last modified)$/, ['Fri, 14 Mar 2025 09:30:00 GMT']],
  [/\b(?:at|time|timestamp|created|updated|modified)$/, TIMES],
  [/\b(?:date|birthday)\b/, TIMES.map((time) => time.slice(0, 10))],
  [/\b(?:first|given) ?name$/, ['Alex', 'Sam', 'Robin']],
  [/\b(?:last ?|family |sur)name$/, ['Example', 'Sample', 'Tester']],
  [/\b(?:user ?name|login|slug|handle)$/, ['north-star', 'blue-river', 'old-oak']],
  [/\b(?:phone|mobile|tel)\b/, ['+1 202 555 0143', '+1 202 555 0178']],
  [/\bcity$/, ['Lisbon', 'Osaka', 'Toronto']],
  [/\bcountry(?: code)?$/, ['PT', 'JP', 'CA']],
  [/\b(?:street|address)$/, ['12 Harbour Road', '480 Maple Avenue']],
  [/\b(?:zip|postal|post)(?: ?code)?$/, ['10115', '94105']],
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
  [/(?:name|title)s?$/, ['North Star', 'Blue River', 'Old Oak']],
]

const NUMBERS: [RegExp, number[]][] = [
  [/\blat(?:itude)?$/, [38.72, 34.69]],
  [/\b(?:lng|lon|longitude)$/, [-9.14, 135.5]],
  [/\b(?:at|timestamp|created|updated)$/, [1741944600, 1748880300]],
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

/** For patterns that the generator cannot read, such as `\p{L}+`. */
const PLAIN = ['Sample', 'sample', 'SAMPLE']

function firstFitting<Value>(choices: Value[][], fits: (value: Value) => boolean): Value[] {
  return choices.map((values) => values.filter(fits)).find((values) => values.length > 0) ?? []
}

export function fitsText(text: string, { pattern, minLength = 0, maxLength = Infinity }: Schema): boolean {
  return text.length >= minLength && text.length <= maxLength && (!pattern || toRegExp(pattern).test(text))
}

export function fitsNumber(
  value: number,
  {
    type,
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
    multipleOf,
  }: Schema,
): boolean {
  const isInRange =
    value >= minimum && value <= maximum && value > exclusiveMinimum && value < exclusiveMaximum
  return (
    isInRange &&
    (type !== 'integer' || Number.isInteger(value)) &&
    (!multipleOf || Number.isInteger(value / multipleOf))
  )
}

/** Values that suit a field's name and format, and keep its bounds. The list may be empty. */
export function plausibleValues({ name, status }: Subject, schema: Schema): unknown[] {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .trim()
    .toLowerCase()
  const { type, format, minLength = 0, maxLength = Infinity } = schema
  if (type === 'integer' || type === 'number') {
    const { minimum, exclusiveMinimum, multipleOf = 1 } = schema
    const start = Math.ceil((minimum ?? exclusiveMinimum ?? 0) / multipleOf)
    const choices = [
      /^(?:(?:error |status )?code|status)$/.test(words) ? [status] : [],
      NUMBERS.find(([test]) => test.test(words))?.[1] ?? [],
      SMALL,
      SMALL.map((step) => (start + step) * multipleOf),
      [0.25, 0.5, 0.75],
    ]
    return firstFitting(choices, (value) => fitsNumber(value, schema))
  }
  if (type !== 'string') return []
  const isFailure = status >= 400 && /^(?:error|(?:error )?message|title|detail|reason)$/.test(words)
  const texts =
    BY_FORMAT.get(format as string) ??
    (isFailure ? [STATUS_CODES[status] ?? 'Error'] : undefined) ??
    TEXTS.find(([test]) => test.test(words))?.[1] ??
    [1, 2, 3].map((number) => `${words || 'text'} ${number}`)
  const resized = format ? [] : texts.map((text) => text.padEnd(minLength, ` ${text}`).slice(0, maxLength))
  return firstFitting([texts, resized, format ? [] : PLAIN], (text) => fitsText(text, schema))
}
