import { Fault } from '../fault.ts'
import { integerOf, textOf } from './literals.ts'
import { isString, shown, type Token } from './tokens.ts'

const NAME = /^[A-Za-z_]\w*$/
const TYPE_NAME = /^\.?[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*$/

/** Reads one statement's tokens in turn. The last is its `;` or `{`, which only `expect` passes. */
export class Cursor {
  readonly #tokens: Token[]
  #at = 0

  constructor(tokens: Token[]) {
    this.#tokens = tokens
  }

  peek(ahead = 0): string {
    return this.#tokens[this.#at + ahead]?.text ?? ''
  }

  /** Passes the next token if it is one of these, and gives it. */
  take(...words: string[]): string | undefined {
    return words.includes(this.peek()) ? this.#tokens[this.#at++]!.text : undefined
  }

  expect(word: string): void {
    if (this.take(word)) return
    throw new Fault(
      this.#tokens[Math.max(this.#at - 1, 0)]!.line,
      `has a syntax error: "${word}" is expected before ${shown(this.peek())}. Correct the statement.`,
    )
  }

  /** A fault at the next token. */
  refusal(what: string, remedy = 'Correct or remove it.'): Fault {
    const { text, line } = this.#tokens[this.#at]!
    return new Fault(line, `has a syntax error: ${shown(text)} ${what}. ${remedy}`)
  }

  name(): string {
    return this.#matching(NAME, 'name')
  }

  typeName(): string {
    return this.#matching(TYPE_NAME, 'type')
  }

  integer(): number {
    const value = integerOf(this.peek())
    if (value === undefined) throw this.refusal('is not a valid number')
    this.#at++
    return Number(value)
  }

  /** String literals that stand side by side are one. */
  text(): string {
    const literals = [this.#matching(/^["']/, 'string')]
    while (isString(this.peek())) literals.push(this.#tokens[this.#at++]!.text)
    return textOf(literals)
  }

  #matching(pattern: RegExp, kind: string): string {
    if (!pattern.test(this.peek())) throw this.refusal(`is not a valid ${kind}`)
    return this.#tokens[this.#at++]!.text
  }
}
