import jsTokens from 'js-tokens'

export interface Token {
  type: string
  value: string
  start: number
}

export interface Call {
  callee: string
  start: number
  end: number
  /** What stands between the parentheses, without comments and spaces. */
  tokens: Token[]
}

/** Without comments and spaces. */
export function tokenize(code: string, jsx = false): Token[] {
  const tokens: Token[] = []
  let start = 0
  for (const { type, value } of jsx ? jsTokens(code, { jsx }) : jsTokens(code)) {
    if (!/Comment$|^WhiteSpace$|^LineTerminator/.test(type)) tokens.push({ type, value, start })
    start += value.length
  }
  return tokens
}

/** How much deeper in brackets the code is after this token. */
export function nestingOf({ type, value }: Token): number {
  if (type === 'TemplateHead') return 1
  if (type === 'TemplateTail') return -1
  return type === 'Punctuator' ? Number('([{'.includes(value)) - Number(')]}'.includes(value)) : 0
}

/** Splits at a punctuator that stands outside all brackets. */
export function splitAt(tokens: Token[], punctuator: string): Token[][] {
  const groups: Token[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    if (depth === 0 && token.value === punctuator) groups.push([])
    else groups.at(-1)!.push(token)
    depth += nestingOf(token)
  }
  return groups
}

function skipTypeArguments(tokens: Token[], from: number): number {
  if (tokens[from]?.value !== '<') return from
  let index = from
  for (let depth = 0; index === from || (depth > 0 && index < tokens.length); index++) {
    const { value } = tokens[index]!
    if (value === '<') depth++
    else if (/^>+$/.test(value)) depth -= value.length
  }
  return index
}

/** The index of the bracket that closes the one at `open`, or else past the last token. */
export function closerOf(tokens: Token[], open: number): number {
  let close = open
  for (let depth = 1; depth > 0 && ++close < tokens.length;) depth += nestingOf(tokens[close]!)
  return close
}

/** Where a dotted name that starts at `index` ends, as in `a.b.c` or `(a.b as any).c`. */
function endOfName(tokens: Token[], index: number, parts: string[]): number | undefined {
  const spells = (from: number, values: string[]): boolean =>
    values.every((value, offset) => tokens[from + offset]?.value === value)
  if (spells(index, parts)) return index + parts.length
  if (tokens[index]!.value !== '(' || !spells(index + 1, [...parts.slice(0, -2), 'as'])) return undefined
  const rest = closerOf(tokens, index) + 1
  return spells(rest, parts.slice(-2)) ? rest + 2 : undefined
}

/** The calls of some dotted names in JavaScript or TypeScript, but for those in comments and strings. */
export function findCalls(code: string, callees: readonly string[], jsx = false): Call[] {
  const tokens = tokenize(code, jsx)
  const calls: Call[] = []
  for (const callee of callees) {
    const parts = callee.split(/(\.)/)
    for (const [index, { start }] of tokens.entries()) {
      const end = endOfName(tokens, index, parts)
      if (end === undefined) continue
      if (['.', '?.', 'function'].includes(tokens[index - 1]?.value ?? '')) continue
      const open = skipTypeArguments(tokens, end)
      if (tokens[open]?.value !== '(') continue
      const close = closerOf(tokens, open)
      const last = tokens[close]
      if (last) calls.push({ callee, start, end: last.start + 1, tokens: tokens.slice(open + 1, close) })
    }
  }
  return calls.sort((a, b) => a.start - b.start)
}
