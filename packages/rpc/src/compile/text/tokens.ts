import { Fault } from '../fault.ts'

export interface Token {
  text: string
  line: number
}

const TOKEN =
  /\/\/[^\n]*|\/\*[^]*?\*\/|\/\*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|[\w.+-]+|\S/gu
/** After these, a name with a leading dot is a new token. */
const BEFORE_TYPE = new Set(['optional', 'required', 'repeated', 'stream', 'extend'])
/** As `repeated.a.B` is `repeated .a.B`. */
const GLUED_LABEL = /^(?:optional|required|repeated)(?=\.)/

export const isString = (text: string): boolean => /^["']/.test(text)

/** A token as a message quotes it. */
export const shown = (text: string): string =>
  JSON.stringify((isString(text) ? text.slice(1, -1) : text).slice(0, 60))

/** Space may stand on either side of a name's dots, and after a sign. */
function continues(before: string, text: string): boolean {
  if (!/^[\w.]/.test(text)) return false
  if (before === '-' || /^(?:[A-Za-z_.][\w.]*)?\.$/.test(before)) return true
  return text.startsWith('.') && /^[A-Za-z_.]/.test(before) && !BEFORE_TYPE.has(before)
}

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = []
  let line = 1
  let lineEnd = source.indexOf('\n')
  for (const { 0: text, index } of source.matchAll(TOKEN)) {
    for (; lineEnd !== -1 && lineEnd < index; line++) lineEnd = source.indexOf('\n', lineEnd + 1)
    if (text === '/*') throw new Fault(line, 'has a comment that is never closed. Add the "*/".')
    if (text === '"' || text === "'")
      throw new Fault(line, 'has a string that is not closed on its line. Add the quote.')
    if (text.startsWith('//') || text.startsWith('/*')) continue
    const last = tokens.at(-1)
    const glued = (last?.text === '(' ? /^stream(?=\.)/ : GLUED_LABEL).exec(text)?.[0]
    if (glued && /^[(;{}]$/.test(last?.text ?? ''))
      tokens.push({ text: glued, line }, { text: text.slice(glued.length), line })
    else if (last && continues(last.text, text)) last.text += text
    else tokens.push({ text, line })
  }
  return tokens
}
