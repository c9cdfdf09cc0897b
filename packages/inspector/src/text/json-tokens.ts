/** A string, a punctuation mark, or a number or keyword. */
const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s"{}[\],:]+/g
const MAX_DEPTH = 50

/** Splits JSON into tokens, or gives `undefined` if it is not JSON or too deep to indent. */
export function jsonTokens(text: string): string[] | undefined {
  try {
    JSON.parse(text)
  } catch {
    return undefined
  }
  const tokens = text.match(TOKEN) ?? []
  let depth = 0
  for (const token of tokens) {
    if (opens(token) && ++depth > MAX_DEPTH) return undefined
    if (closes(token)) depth--
  }
  return tokens
}

const opens = (token?: string): boolean => token === '{' || token === '['
const closes = (token?: string): boolean => token === '}' || token === ']'

/** The white space before each token. Working on tokens keeps long numbers and key order as they were sent. */
export function indentsOf(tokens: readonly string[]): string[] {
  let depth = 0
  return tokens.map((token, index) => {
    const previous = tokens[index - 1]
    if (opens(previous)) depth++
    if (closes(token)) depth--
    if (previous === ':') return ' '
    const startsLine = previous === ',' || opens(previous) !== closes(token)
    return startsLine ? `\n${'  '.repeat(depth)}` : ''
  })
}

/** JSON indented, and other text as it is. */
export function indented(text: string): string {
  const tokens = jsonTokens(text)
  return tokens
    ? indentsOf(tokens)
        .map((indent, index) => indent + tokens[index])
        .join('')
    : text
}
