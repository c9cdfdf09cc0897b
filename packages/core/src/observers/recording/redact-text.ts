export const REDACTED = '[redacted]'

export type IsNamed = (name: string) => boolean

const TAG = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)((?:[\w.-]+:)?([\w.-]+))((?:\s[^<>]*)?\/?)>/g
const ATTRIBUTE = /(\s(?!xmlns\b)[\w:.-]+\s*=\s*)(?:"[^"]*"|'[^']*')/g

type Span = [start: number, end: number, text: string]

/** A span that lies inside another goes with it. */
function replaceSpans(text: string, spans: Span[]): string {
  let result = ''
  let position = 0
  for (const [start, end, replacement] of spans.sort((a, b) => a[0] - b[0])) {
    if (start < position) continue
    result += text.slice(position, start) + replacement
    position = end
  }
  return result + text.slice(position)
}

/** All that a secret element holds: its children at any depth, or its attributes if it has no content. */
function redactElements(text: string, isSecret: IsNamed): string {
  const spans: Span[] = []
  const open = new Map<string, { tag: string; index: number }[]>()
  const hideAttributes = (tag: string, index: number): void =>
    void spans.push([index, index + tag.length, tag.replace(ATTRIBUTE, `$1"${REDACTED}"`)])
  for (const { 0: tag, 1: slash, 2: name, 3: localName, index } of text.matchAll(TAG)) {
    if (!name || !isSecret(localName!)) continue
    if (!open.has(name)) open.set(name, [])
    if (slash) {
      const opening = open.get(name)!.pop()
      if (!opening) continue
      const start = opening.index + opening.tag.length
      if (start < index) spans.push([start, index, REDACTED])
      else hideAttributes(opening.tag, opening.index)
    } else if (tag.endsWith('/>')) hideAttributes(tag, index)
    else open.get(name)!.push({ tag, index })
  }
  return replaceSpans(text, spans)
}

/** Each form is the name of a parameter, and the end of its value. The second is a URL inside a URL. */
const PARAMETER_FORMS = [
  [/(?<![\w%.[\]-])([\w%.[\]-]+)=/g, /[\s"'&;]|$/g],
  [/(?:=|%3F|%26|%23)([\w.-]+)%3D/gi, /%26|[\s"'&;]|$/g],
] as const

/** Finds a parameter wherever it stands, even in the value of another, as in `?state=1#access_token=…`. */
function redactParameters(text: string, isSecret: IsNamed): string {
  return PARAMETER_FORMS.reduce((current, [names, valueEnd]) => {
    const spans: Span[] = []
    let end = 0
    for (const { 0: lead, 1: name, index } of current.matchAll(names)) {
      if (index < end || !isSecret(name!.replace(/%5[BD]/gi, '.'))) continue
      const start = (valueEnd.lastIndex = index + lead.length)
      end = valueEnd.exec(current)!.index
      if (end > start) spans.push([start, end, REDACTED])
    }
    return replaceSpans(current, spans)
  }, text)
}

/** Stored requests were redacted by these and are found by the result, so they stay as they are. */
function redactPlainFields(text: string, isSecret: IsNamed): string {
  const hide = (whole: string, start: string, name: string): string =>
    isSecret(name) ? start + REDACTED : whole
  return text
    .replace(/(<(?:[\w.-]+:)?([\w.-]+)(?:\s[^<>]*)?(?<!\/)>)(?:<!\[CDATA\[[^]*?\]\]>|[^<]+(?=<\/))/g, hide)
    .replace(/((?<![\w-])([\w-]+)"?\s*[:=]\s*")[^"\\]*(?:\\.[^"\\]*)*/g, hide)
    .replace(/((?<![\w-])([\w-]+)\s*=\s*')[^']*/g, hide)
    .replace(/((?<![\w-])([\w-]+)=)[^\s"'&;]+/g, hide)
    .replace(/([?#]([\w-]+)=)[^\s"'&;]+/g, hide)
}

/** XML elements and attributes, and `name=value` or `name: "value"` in other text, such as a GraphQL query. */
export function redactText(text: string, isSecret: IsNamed): string {
  if (!/[<:=]|%3D/i.test(text)) return text
  return redactElements(redactParameters(redactPlainFields(text, isSecret), isSecret), isSecret)
}
