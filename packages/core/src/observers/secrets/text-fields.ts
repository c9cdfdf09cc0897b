// Finds named values in text that has no parser here: URLs, XML, HTML, GraphQL, uploads and log lines.
import { percentDecode } from '../../base/query.ts'
import type { Field, IsNamed } from './names.ts'

export interface TextField extends Omit<Field, 'isSent'> {
  start: number
  end: number
  /** With its escapes undone. */
  value: string | number
  /** It holds other elements, so only a name in `redact` can mark it. */
  isContainer?: boolean
  /** What a text has to stand between, where a number stood. */
  quote?: string
}

type Finder = (text: string, isWanted: IsNamed) => Iterable<TextField>

const PARAMETER = /(?<![\w%.[\]-])([\w%.[\]-]+)=(?![="'\\])/g
const PARAMETER_END = /[,)]?(?:\s|$)|\)[\].]|["'&;<>#\\]/g
const NESTED_PARAMETER = /(?:=|%3F|%26|%23)([\w.-]+)%3D/gi
const NESTED_PARAMETER_END = /%26|%23|[\s"'&;<>#]|$/g

function endOf(text: string, start: number, pattern: RegExp): number {
  pattern.lastIndex = start
  return pattern.exec(text)?.index ?? text.length
}

/** Wherever one stands, even in the value of another, as in `?state=1#access_token=…`. */
function* parameters(text: string, isWanted: IsNamed): Generator<TextField> {
  const siblings = /[?&#]state=/.test(text) ? ['state'] : []
  for (const [names, valueEnd] of [
    [PARAMETER, PARAMETER_END],
    [NESTED_PARAMETER, NESTED_PARAMETER_END],
  ] as const) {
    let end = 0
    for (const { 0: lead, 1: written, index } of text.matchAll(names)) {
      const name = percentDecode(written!)
      if (index < end || !isWanted(name)) continue
      const start = index + lead.length
      end = endOf(text, start, valueEnd)
      const value = percentDecode(text.slice(start, end))
      const isParameter = index === 0 || names === NESTED_PARAMETER || '?&#;'.includes(text[index - 1]!)
      // Elsewhere it is a log line, or a script that says `password=field.value`.
      if (isParameter || !/[.(]/.test(name + value) || /\d\d/.test(value))
        yield { start, end, name, value, siblings, isParameter }
    }
  }
}

/** `name: "value"` and `name='value'`, a GraphQL variable's default, and a bare value that has a digit. */
const ASSIGNMENT =
  /(?<![\w-])([\w-]+)(\\?["']|&quot;)?\s*(?::\s*\w+!?\s*=|=>|[:=])\s*(?:("""|\\?"|'|&quot;)|(?<=:\s*)(?=[\w@#!]))/g
const BARE_END = /[\s"',;&)}\]<]|$/g

function closingQuote(text: string, start: number, quote: string): number {
  for (let at = start; at < text.length; at += text[at] === '\\' ? 2 : 1)
    if (text.startsWith(quote, at)) return at
  return text.length
}

function unescaped(text: string): string {
  try {
    return JSON.parse(`"${text}"`) as string
  } catch {
    return text
  }
}

function* assignments(text: string, isWanted: IsNamed): Generator<TextField> {
  let end = 0
  for (const { 0: lead, 1: name, 2: nameQuote, 3: quote, index } of text.matchAll(ASSIGNMENT)) {
    if (index < end || !isWanted(name!)) continue
    const start = index + lead.length
    end = quote ? closingQuote(text, start, quote) : endOf(text, start, BARE_END)
    const value = text.slice(start, end)
    if (quote) yield { start, end, name: name!, value: unescaped(value) }
    else if (/\d/.test(value) && !value.includes('('))
      yield {
        start,
        end,
        name: name!,
        value: /^[1-9]\d{0,14}$/.test(value) ? Number(value) : value,
        quote: nameQuote,
      }
  }
}

const TAG = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s[^<>]*)?\/?)>/g
/** HTML leaves tags open, so an end tag looks this far back for its start. */
const MOST_UNCLOSED = 50

function xmlText(text: string): string {
  return (
    /^<!\[CDATA\[([^]*)\]\]>$/.exec(text)?.[1] ??
    text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&')
  )
}

/** An element's text, and the `value` or `content` of one such as `<input name="_csrf">`. */
function* elements(text: string): Generator<TextField> {
  const open: { name: string; start: number }[] = []
  let latest: object | undefined
  for (const { 0: tag, 1: slash, 2: name, 3: attributes = '', index } of text.matchAll(TAG)) {
    if (!name) continue
    if (!slash) {
      const given = /\s(?:value|content)\s*=\s*(?:"([^"]*)"|'([^']*)')/d.exec(tag)
      if (given) {
        const [start, end] = (given.indices![1] ?? given.indices![2]!).map((at) => index + at) as [
          number,
          number,
        ]
        const label = /\s(?:name|key)\s*=\s*["']([^"']*)/.exec(attributes)?.[1] ?? name
        yield { start, end, name: label, value: xmlText(text.slice(start, end)) }
      }
      latest = tag.endsWith('/>') ? undefined : open[open.push({ name, start: index + tag.length }) - 1]
      continue
    }
    const recent = open.slice(-MOST_UNCLOSED)
    const depth = recent.findLastIndex((each) => each.name === name)
    if (depth === -1) continue
    const opening = open.splice(depth - recent.length)[0]!
    const isContainer = opening !== latest
    const value = isContainer ? '' : xmlText(text.slice(opening.start, index).trim())
    yield { start: opening.start, end: index, name, parent: open.at(-1)?.name, value, isContainer }
  }
}

const UPLOAD_FIELD =
  /^content-disposition:.*?\bname="([^"\r\n]*)".*\r\n(?:.+\r\n)*\r\n([^]*?)(?=\r\n--|(?![^]))/dgim

export function* uploadFields(text: string): Generator<TextField & { isFile: boolean }> {
  for (const { 0: part, 1: name, 2: value, indices } of text.matchAll(UPLOAD_FIELD)) {
    const [start, end] = indices![2]!
    yield { start, end, name: name!, value: value!, isFile: /^.*\bfilename\*?=/.test(part) }
  }
}

const CSV_HEADER = /^\uFEFF?"?[\w .-]{1,60}"?([,;\t])(?:"?[\w .-]{1,60}"?\1){0,200}"?[\w .-]{1,60}"?\r?\n/

/** Each cell goes by the name of its column. */
function* cells(text: string, isWanted: IsNamed): Generator<TextField> {
  const { 0: header, 1: separator } = CSV_HEADER.exec(text)!
  const names = header.split(separator!).map((name) => name.replaceAll('"', '').trim())
  if (!names.some(isWanted)) return
  const cell = new RegExp(
    `(?:"([^"]*(?:""[^"]*)*)"|([^${separator}\\r\\n]*))(?:(${separator})|\\r?\\n|)`,
    'dg',
  )
  cell.lastIndex = header.length
  let column = 0
  for (const { 1: quoted, 2: bare, 3: follows, indices } of text.matchAll(cell)) {
    const [start, end] = indices![1] ?? indices![2]!
    const name = names[column] ?? ''
    if (isWanted(name))
      yield { start, end, name, value: bare ?? quoted!.replaceAll('""', '"'), siblings: names }
    column = follows ? column + 1 : 0
  }
}

const FINDERS: [sign: RegExp, find: Finder][] = [
  [/=|%3D/i, parameters],
  [/[:=]/, assignments],
  [/</, elements],
  [/^--/, uploadFields],
  [CSV_HEADER, cells],
]

export function* findFields(text: string, isWanted: IsNamed): Generator<TextField> {
  for (const [sign, find] of FINDERS) if (sign.test(text)) yield* find(text, isWanted)
}
