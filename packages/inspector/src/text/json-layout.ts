import { isJson } from '../../../core/src/base/json/is-json.ts'
import { indentJson, indentsOf, tokensOf } from '../../../core/src/base/json/tokens.ts'

const INDENTED_LEVELS = 50

/** The tokens of JSON, each with the white space to show before it. Nothing for other text. */
export function layOutJson(text: string): { tokens: string[]; indents: string[] } | undefined {
  const tokens = isJson(text) ? tokensOf(text) : undefined
  return tokens && { tokens, indents: indentsOf(tokens, INDENTED_LEVELS) }
}

/** JSON indented, and other text as it is. */
export function indented(text: string): string {
  return isJson(text) ? indentJson(text, INDENTED_LEVELS) : text
}
