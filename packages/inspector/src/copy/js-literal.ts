import { indentsOf, jsonTokens } from '../text/json-tokens.ts'

function escapeUnits(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function stringLiteral(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escapeUnits)
  return `'${escaped}'`
}

export function keyLiteral(key: string): string {
  // Written any other way, it would set the prototype.
  if (key === '__proto__') return "['__proto__']"
  return /^[a-z_$][\w$]*$/i.test(key) ? key : stringLiteral(key)
}

function losesDigits(token: string): boolean {
  if (!/^[-\d]/.test(token) || String(Number(token)) === token) return false
  return !Number.isFinite(Number(token)) || token.replace(/\D/g, '').length > 15
}

/** A JSON object or array as source text, or `undefined` if that would not give the same JSON back. */
export function jsonLiteral(json: string, depth: number): string | undefined {
  const tokens = jsonTokens(json)
  if (!tokens || tokens.length < 2 || tokens.some(losesDigits)) return undefined
  const indents = indentsOf(tokens, depth)
  const pieces = tokens.map((token, index) => {
    const literal = tokens[index + 1] === ':' ? keyLiteral : stringLiteral
    const comma = /^[\]}]$/.test(token) && indents[index] ? ',' : ''
    return comma + indents[index] + (token.startsWith('"') ? literal(JSON.parse(token)) : token)
  })
  return pieces.join('')
}
