import { editDistance } from '../../base/nearest-name.ts'
import { directiveOf } from './template.ts'

/** `item` and `index` are left out: they mean something only in a loop, which has a directive. */
const VARIABLES = ['params', 'query', 'body', 'headers', 'cookies', 'faker', 'now', 'placeholderImage']
const KEYWORDS = new Set('true false null undefined NaN Infinity new typeof void in instanceof'.split(' '))

const BRACES = /(?<!\\)\{\{(.*?)(?:\}\}|$)/gs
const OBJECT_IN_PROSE = /^(?!\s*\{\{[\w\s]*\}\}\s*$).*?\{\{\s*(?:params|query|headers|cookies)\s*\}\}/s
const QUOTED = /'[^']*'|"[^"]*"/g
const TEMPLATE_LITERAL_TEXT = /`[^`]*?(?:\$\{|`)|\}[^`{}]*(?:\$\{|`)/g
const OBJECT_KEY = /[{,]\s*[\w$]+\s*:/g
/** A name that is not a field of another, with the `.`, `[` or `(` that follows it. */
const NAME = /(?<![\p{L}\d_$]|(?<!\.)\.)([\p{L}_$][\p{L}\d_$]*)(\??\.|[[(])?/gu

/** `unsure` is what either could write, such as `{{query}}`, and what looks like a slip in one of ours. */
type Verdict = 'ours' | 'unsure' | 'foreign'

/** As `parms` for `params`, or the `request.` that other tools put before it. */
function isSlip(name: string, own: readonly string[]): boolean {
  const typed = name.toLowerCase()
  const isNear = (known: string): boolean =>
    known[0] === typed[0] && editDistance(known.toLowerCase(), typed) <= 1
  return name === 'req' || name === 'request' || own.some(isNear)
}

function judge(code: string, own: readonly string[]): Verdict {
  // As in `{{0}}`, `{{#each}}` and `{{- html}}`.
  if (/^\s*(?:\d*\s*$|[#>^&]|\/\w+\s*$|- ?\w+\s*$)/.test(code)) return 'foreign'
  const unquoted = code.replace(TEMPLATE_LITERAL_TEXT, ' ').replace(QUOTED, "''").replace(OBJECT_KEY, ' ')
  const names = [...unquoted.matchAll(NAME)]
    .map(([, name, access]) => ({ name: name!, isUsed: access !== undefined }))
    .filter(({ name }) => !KEYWORDS.has(name))
  if (names.some(({ name, isUsed }) => isUsed && own.includes(name))) return 'ours'
  const unknown = names.filter(({ name, isUsed }) => !own.includes(name) && !(isUsed && name in globalThis))
  if (unknown.length === 0) return names.some(({ isUsed }) => isUsed) ? 'ours' : 'unsure'
  // A function's parameters and a regular expression's letters are no unknown names.
  if (/=>|\bfunction\b|\/.+\//.test(unquoted) || own.includes(names[0]!.name)) return 'unsure'
  if (/\bnew [A-Z]|\b(?:Math|Date|JSON|Number|String)\s*[),]/.test(unquoted)) return 'unsure'
  return unknown.some(({ name, isUsed }) => isUsed && isSlip(name, own)) ? 'unsure' : 'foreign'
}

/** The strings that hold braces. Nothing if there is a directive. */
function textsWithBraces(value: unknown, found: string[] = []): string[] | undefined {
  if (typeof value === 'string' && value.includes('{{')) found.push(value)
  if (typeof value !== 'object' || value === null) return found
  if (directiveOf(value)) return undefined
  return Object.values(value).every((field) => textsWithBraces(field, found)) ? found : undefined
}

/**
 * Whether a route file is to be filled in. Translations and the texts of Handlebars, Vue or Angular have braces
 * too, which are for the client. One expression that is surely ours makes all of them ours, so a typo is reported.
 */
export async function isTemplate(value: unknown, helperNames: () => Promise<string[]>): Promise<boolean> {
  const texts = textsWithBraces(value)
  if (!texts || texts.length === 0) return !texts
  const codes = new Set(texts.flatMap((text) => Array.from(text.matchAll(BRACES), ([, code]) => code!)))
  // Nobody prints a whole object in a sentence, so `No match for {{query}}` is a translation.
  const hasProse = texts.some((text) => OBJECT_IN_PROSE.test(text))
  const isOurs = (own: readonly string[]): boolean => {
    const verdicts = new Set(Array.from(codes, (code) => judge(code, own)))
    return verdicts.has('ours') || !(hasProse || verdicts.has('foreign'))
  }
  return isOurs(VARIABLES) || isOurs([...VARIABLES, ...(await helperNames())])
}
