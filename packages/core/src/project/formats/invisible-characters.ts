import { positionAt } from '../../base/code-frame.ts'
import { SourceError } from '../../base/source-error.ts'

/** What looks like a space, or like nothing. Pages, chats and word processors leave them in pasted text. */
const INVISIBLE = /(?![ \t\n\r])[\p{Z}\p{Cc}\p{Cf}]/gu
const INVISIBLE_OR_TAB = new RegExp(`\\t|${INVISIBLE.source}`, 'gu')
/** At either end of a name, these only hide it from the code that looks for it. */
const HIDES_NAME = /^[\u200b\u2060\ufeff]|[\u200b\u2060\ufeff]$/

const NAMES: [RegExp, string][] = [
  [/\t/, 'a tab'],
  [/[\u00a0\u2007\u202f]/, 'a no-break space'],
  [/\u3000/, 'an ideographic space'],
  [/\u200b/, 'a zero-width space'],
  [/\ufeff/, 'a byte order mark'],
  [/\p{Z}/u, 'a special space'],
  [/\p{Cc}/u, 'a control character'],
  [/\p{Cf}/u, 'an invisible character'],
  [/[‘’“”„]/, 'a typographic quote'],
]

/** As in "a no-break space (U+00A0)". */
export function nameCharacter(character: string): string {
  const name = NAMES.find(([pattern]) => pattern.test(character))?.[1] ?? `"${character}"`
  return `${name} (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`
}

/** The text as it looks on a screen. */
function asItLooks(text: string, pattern = INVISIBLE_OR_TAB): string {
  return text.replace(pattern, (character) => (/[\t\p{Z}]/u.test(character) ? ' ' : ''))
}

/** How a text parses: to a value, or to a fault. */
type Outcome = { value: unknown } | { fault: SourceError }

/** Equal for two outcomes that differ only inside their strings. */
function outlineOf(outcome: Outcome): string | undefined {
  if ('fault' in outcome) return `${outcome.fault.position?.line} ${asItLooks(outcome.fault.message)}`
  const outline = (value: unknown): unknown => {
    if (value === null || typeof value === 'string') return ''
    if (typeof value !== 'object') return typeof value
    return [
      Array.isArray(value),
      Object.entries(value).map(([key, field]) => [asItLooks(key), HIDES_NAME.test(key), outline(field)]),
    ]
  }
  return JSON.stringify(outline(outcome.value))
}

/**
 * Parses a text, unless an invisible character makes it mean something other than it appears to. The parser's own
 * message would not name it, and there may be none: a line that is indented with no-break spaces is valid YAML.
 */
export function parseAsItLooks<Value>(
  source: string,
  file: string,
  parse: (text: string) => Value,
  { mayBlameTabs = false } = {},
): Value {
  const attempt = (text: string): { value: Value } | { fault: SourceError } => {
    try {
      return { value: parse(text) }
    } catch (fault) {
      if (fault instanceof SourceError) return { fault }
      throw fault
    }
  }
  const written = attempt(source)
  // A parser that takes a tab has read it as it looks.
  const pattern = mayBlameTabs && 'fault' in written ? INVISIBLE_OR_TAB : INVISIBLE
  const suspects = Array.from(source.matchAll(pattern), ({ index }) => index)
  const cleanedFrom = (index: number): Outcome =>
    attempt(source.slice(0, suspects[index]) + asItLooks(source.slice(suspects[index]), pattern))
  const progress = (outcome: Outcome): number =>
    'fault' in outcome ? (outcome.fault.position?.line ?? 0) : Infinity

  const seen = suspects.length > 0 ? cleanedFrom(0) : written
  const meant = seen !== written && progress(seen) >= progress(written) ? outlineOf(seen) : undefined
  if (meant === undefined || meant === outlineOf(written)) {
    if ('fault' in written) throw written.fault
    return written.value
  }

  // Many may be harmless, such as those in quotes, so bisect for one that is not.
  let [low, high] = [0, suspects.length]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (outlineOf(cleanedFrom(middle)) === meant) low = middle
    else high = middle
  }
  const index = suspects[low]!
  const character = String.fromCodePoint(source.codePointAt(index)!)
  const remedy = asItLooks(character)
    ? 'Replace it with a plain space, or quote the text that needs it'
    : 'Delete it'
  const message = `${nameCharacter(character)} changes how this line is read. ${remedy}.`
  throw new SourceError(message, file, source, positionAt(source, index))
}
