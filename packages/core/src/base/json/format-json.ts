import { isNestedTooDeeply } from './nesting.ts'
import { stringifyJson } from './exact-json.ts'

/** Indentation costs its depth on every line, so a wide list far down would swell a file a hundredfold. */
const INDENTED_LEVELS = 8

const lineAt = (level: number): string => `\n${'  '.repeat(level)}`

function indentTop(json: string): string {
  let text = ''
  let position = 0
  let level = 0
  const masked = json.replace(/\\["\\]/g, '__')
  for (const { 0: token, index } of masked.matchAll(/"[^"]*"|\[\]|\{\}|[[\]{},:]/g)) {
    if (token.length > 1) continue
    const closes = token === ']' || token === '}'
    if (token === '[' || token === '{') level++
    if (level <= INDENTED_LEVELS) {
      text += json.slice(position, index)
      text += closes ? lineAt(level - 1) + token : token + (token === ':' ? ' ' : lineAt(level))
      position = index + 1
    }
    if (closes) level--
  }
  return text + json.slice(position)
}

/** Exact JSON for people to read: indented by two spaces, with what lies deeper than eight levels on one line. */
export function formatJson(value: unknown): string | undefined {
  if (!isNestedTooDeeply(value, INDENTED_LEVELS)) return stringifyJson(value, 2)
  const json = stringifyJson(value)
  return json && indentTop(json)
}
