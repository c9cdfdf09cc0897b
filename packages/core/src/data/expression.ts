import { compileFunction } from 'node:vm'
import type { MockRequest } from '../define/request.ts'
import { messageOf } from '../log/show-value.ts'

/** One filling-in of a template. */
export interface Scope {
  request: MockRequest
  /** The user's helpers, by name. */
  helpers: object
  faker: unknown
  now: Date
  cookies(): Record<string, string>
  /** Seeded when the template is. */
  Math: Math
  placeholderImage(options?: object): string
  /** Markup that we made ourselves, and so must not escape. */
  trusted: Set<string>
  /** Values that are still to come. */
  pending: Promise<unknown>[]
  index: number | undefined
  item: unknown
  /** Items made so far, and how many times the current place will be reached. */
  made: number
  visits: number
}

export type Expression = (scope: Scope) => unknown

/** A fault in how a template is written. `near` is text to look for in the file, for its line. */
export class TemplateError extends Error {
  readonly near: string
  file: string | undefined

  constructor(message: string, near: string) {
    super(message)
    this.near = near
  }
}

const VARIABLES = {
  params: '$.request.params',
  query: '$.request.query',
  body: '$.request.body',
  headers: '$.request.headers',
  cookies: '$.cookies()',
  index: '$.index',
  item: '$.item',
  faker: '$.faker',
  now: '$.now',
  Math: '$.Math',
  placeholderImage: '$.placeholderImage',
}

function compile(code: string): Expression {
  const words = new Set(code.match(/\w+/g))
  const bindings = Object.entries(VARIABLES).flatMap(([name, value]) =>
    words.has(name) ? [`const ${name} = ${value};`] : [],
  )
  // Helpers are looked up when the expression runs, so an edit to them needs no new compile.
  const run = compileFunction(`with ($.helpers) { ${bindings.join('')} return (${code}\n) }`, [
    '$',
  ]) as Expression
  return (scope) => {
    try {
      return run(scope)
    } catch (error) {
      if (error instanceof Error) error.message = `{{ ${code.trim()} }}: ${error.message}`
      throw error
    }
  }
}

/** For `$if`, `$each` and `$repeat`, where the braces may be left out. */
export function compileExpression(text: string): Expression {
  const code = /^\s*\{\{(.*)\}\}\s*$/s.exec(text)?.[1] ?? text
  try {
    return compile(code)
  } catch (error) {
    throw new TemplateError(
      `"${code.trim()}" is not a JavaScript expression: ${messageOf(error)}.`,
      code.trim(),
    )
  }
}

/** An expression may hold `}}` itself, so it ends at the first one where it compiles. */
function readExpression(text: string, start: number): { expression: Expression; end: number } {
  let firstError: TemplateError | undefined
  for (let end = text.indexOf('}}', start); end !== -1; end = text.indexOf('}}', end + 1)) {
    const code = text.slice(start, end)
    try {
      return { expression: compile(code), end: end + 2 }
    } catch (error) {
      firstError ??= new TemplateError(
        `"{{${code}}}" is not a JavaScript expression: ${messageOf(error)}. Write \\{{ for literal braces.`,
        code.trim(),
      )
    }
  }
  const opening = text.slice(start - 2, start + 30)
  throw (
    firstError ??
    new TemplateError(`"${opening}" has no closing "}}". Write \\{{ for literal braces.`, opening)
  )
}

/** Splits a string into its literal text and its `{{ expressions }}`. */
export function splitTemplateText(text: string): (string | Expression)[] {
  const parts: (string | Expression)[] = []
  let position = 0
  for (let open = text.indexOf('{{'); open !== -1; open = text.indexOf('{{', position)) {
    if (open > position && text[open - 1] === '\\') {
      parts.push(`${text.slice(position, open - 1)}{{`)
      position = open + 2
    } else {
      const { expression, end } = readExpression(text, open + 2)
      parts.push(text.slice(position, open), expression)
      position = end
    }
  }
  return [...parts, text.slice(position)].filter((part) => part !== '')
}
