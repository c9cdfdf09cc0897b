import { isNestedTooDeeply } from './nesting.ts'
import { stringifyJson } from './exact-json.ts'
import { indentJson } from './tokens.ts'

/** Indentation costs its depth on every line, so a wide list far down would swell a file a hundredfold. */
const INDENTED_LEVELS = 8

/** Exact JSON for people to read: indented by two spaces, with what lies deeper than eight levels on one line. */
export function formatJson(value: unknown): string | undefined {
  if (!isNestedTooDeeply(value, INDENTED_LEVELS)) return stringifyJson(value, 2)
  const json = stringifyJson(value)
  return json && indentJson(json, INDENTED_LEVELS)
}
