// Writes mock files, for `mockdock eject` and for the inspector's "Save as mock".
import { stringifyJson } from '../../base/json/exact-json.ts'
import type { RecordedResponse } from '../recording/recording.ts'
import { Code, hasLiteral, stringLiteral, valueLiteral } from './js-literal.ts'

/** A mock's fields, in order. One that is `undefined` is left out. */
export type Fields = Record<string, unknown>

/** A path as a mock's url that matches it alone. */
export function literalUrl(path: string): string {
  return path.replace(/[:*?+!(){}[\]\\]/g, '\\$&')
}

export function bodyOf({
  json,
  text = '',
  base64,
}: Pick<RecordedResponse, 'json' | 'text' | 'base64'>): unknown {
  if (base64) return new Code(`Buffer.from(${stringLiteral(base64)}, 'base64')`)
  if (json === undefined) return text
  // A string body is sent as it is, so a JSON string keeps its quotes.
  return typeof json === 'string' || !hasLiteral(json) ? stringifyJson(json) : json
}

/** One field to a line, for an object whose own line is indented `depth` times. */
export function mockLiteral(fields: Fields, depth = 0, comment?: string): Code {
  const indent = '  '.repeat(depth)
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${indent}  ${name}: ${valueLiteral(value, depth + 1)},\n`)
  return new Code(`${comment ? `// ${comment}\n${indent}` : ''}{\n${lines.join('')}${indent}}`)
}

/** `helpers` is the package to take `defineMock` from, if any. */
export function mockFile(exported: Code | Code[], helpers?: string): string {
  const code = valueLiteral(exported, 0)
  return helpers
    ? `import { defineMock } from ${stringLiteral(helpers)}\n\nexport default defineMock(${code})\n`
    : `export default ${code}\n`
}
