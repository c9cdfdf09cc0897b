// The one scanner of JSON and JSON5 text. It validates nothing, and takes linear time whatever it is given.

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y
const WORD = /[^\s"'[\]{},:/]+/y
const [QUOTE, APOSTROPHE, SLASH, BACKSLASH] = [34, 39, 47, 92]
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125]

/** Where a sticky pattern's match at `start` ends, or `start` if there is none. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : start
}

/** Where the next token starts, past white space and comments. */
export function skipSpace(text: string, start: number): number {
  const code = text.charCodeAt(start)
  return code > 32 && code < 127 && code !== SLASH ? start : endOfMatch(SPACE, text, start)
}

// A pattern that follows escapes would overflow the stack on a long string, such as an image in base64.
function skipString(text: string, start: number): number {
  const quote = text.charCodeAt(start)
  let at = start + 1
  for (let code; at < text.length && (code = text.charCodeAt(at++)) !== quote;) if (code === BACKSLASH) at++
  return at
}

/** A token is a string, a punctuation mark, or a number, keyword or bare name. */
function skipToken(text: string, start: number): number {
  const code = text.charCodeAt(start)
  if (code === QUOTE || code === APOSTROPHE) return skipString(text, start)
  return Math.max(endOfMatch(WORD, text, start), start + 1)
}

/** Where the value or the name at `start` ends, with all that is nested in it. */
export function skipValue(text: string, start: number): number {
  if (!'[{'.includes(text[start]!)) return skipToken(text, start)
  let at = start
  let level = 0
  do {
    const code = text.charCodeAt(at++)
    if (code === QUOTE || code === APOSTROPHE) at = skipString(text, at - 1)
    else if (code === OPEN_LIST || code === OPEN_OBJECT) level++
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) level--
    else if (code === SLASH) at = Math.max(at, skipSpace(text, at - 1))
  } while (level > 0 && at < text.length)
  return at
}

/** Calls `replace` with each token in turn, and puts what it returns in that token's place. */
export function replaceTokens(text: string, replace: (token: string) => string | void): string {
  let result = ''
  let copied = 0
  for (let start, end = 0; (start = skipSpace(text, end)) < text.length;) {
    end = skipToken(text, start)
    const replacement = replace(text.slice(start, end))
    if (replacement === undefined) continue
    result += text.slice(copied, start) + replacement
    copied = end
  }
  return result + text.slice(copied)
}

export function tokensOf(text: string): string[] {
  const tokens: string[] = []
  replaceTokens(text, (token) => void tokens.push(token))
  return tokens
}

export const opens = (token?: string): boolean => token === '{' || token === '['
export const closes = (token?: string): boolean => token === '}' || token === ']'

/** The white space to put before each token, for two spaces a level. What lies deeper than `levels` gets none. */
export function indentsOf(tokens: readonly string[], levels: number): string[] {
  let depth = 0
  return tokens.map((token, index) => {
    const previous = tokens[index - 1]
    if (opens(previous)) depth++
    const isTooDeep = depth > levels
    if (closes(token)) depth--
    if (isTooDeep) return ''
    if (previous === ':') return ' '
    return previous === ',' || opens(previous) !== closes(token) ? `\n${'  '.repeat(depth)}` : ''
  })
}

/** Unlike parsing and writing it again, this keeps long numbers and the order of keys. */
export function indentJson(json: string, levels: number): string {
  const tokens = tokensOf(json)
  return indentsOf(tokens, levels)
    .map((indent, index) => indent + tokens[index])
    .join('')
}
