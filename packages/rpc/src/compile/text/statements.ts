// protobufjs keeps no lines, no `public` of an import and no long number's digits, so they are read here.

export interface Token {
  text: string
  start: number
  line: number
}

/** The tokens up to and with a `;`, the `{` that opens a block, or the `}` that closes one. */
export interface Statement {
  tokens: Token[]
  /** The statement that opened the block which this one is in. */
  parent?: Statement
}

const TOKEN = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\w.+-]+|\S/gu
const COMMENT = /^\/\/|^\/\*[^]*\*\/$/

function* tokensOf(source: string): Generator<Token> {
  let line = 1
  let lineEnd = source.indexOf('\n')
  for (const { 0: text, index: start } of source.matchAll(TOKEN)) {
    for (; lineEnd !== -1 && lineEnd < start; line++) lineEnd = source.indexOf('\n', lineEnd + 1)
    if (!COMMENT.test(text)) yield { text, start, line }
  }
}

export function statementsOf(source: string): Statement[] {
  const statements: Statement[] = []
  let open: Statement = { tokens: [] }
  let valueDepth = 0
  for (const token of tokensOf(source)) {
    const { text } = token
    const previous = open.tokens.at(-1)?.text
    if (open.tokens.push(token) === 1) statements.push(open)
    if (text === '{' && (valueDepth > 0 || previous === '=')) valueDepth++
    else if (valueDepth > 0) valueDepth -= text === '}' ? 1 : 0
    else if (text === '{') open = { tokens: [], parent: open }
    else if (text === '}') open = { tokens: [], parent: open.parent?.parent }
    else if (text === ';') open = { tokens: [], parent: open.parent }
  }
  return statements
}
