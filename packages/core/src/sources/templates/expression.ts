import { HttpError } from '../../base/http-error.ts'
import { messageOf } from '../../base/show-value.ts'
import type { Scope } from './template-scope.ts'

export type Expression = ((scope: Scope) => unknown) & { usesFaker?: boolean }

/** Makes a function of `$` from its body, which sees `$.helpers` by their names. It throws on a syntax error. */
export type ExpressionCompiler = (body: string) => Expression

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

// Neither `query.faker` nor `'faker'`.
const FAKER = /(?:^|\.\.\.|[^\w$.'"-])faker\b/

function compile(code: string, compiler: ExpressionCompiler): Expression {
  const words = new Set(code.match(/\w+/g))
  const bindings = Object.entries(VARIABLES).flatMap(([name, value]) =>
    words.has(name) ? [`const ${name} = ${value};`] : [],
  )
  const run = compiler(`${bindings.join('')} return (${code}\n)`)
  const expression = (scope: Scope): unknown => {
    try {
      return run(scope)
    } catch (error) {
      // It is about the request, such as a body over the limit, and has its own status.
      if (error instanceof HttpError) throw error
      const remedy =
        error instanceof ReferenceError
          ? '. Write \\{{ for literal braces, or add it to templates.helpers.'
          : ''
      const located = new Error(`{{ ${code.trim()} }}: ${messageOf(error)}${remedy}`)
      // The stack leads to the helper that threw, if one did.
      throw error instanceof Error ? Object.assign(located, { stack: error.stack }) : located
    }
  }
  return Object.assign(expression, { usesFaker: FAKER.test(code) })
}

/** For `$if`, `$each` and `$repeat`, where the braces may be left out. */
export function compileExpression(text: string, compiler: ExpressionCompiler): Expression {
  const code = /^\s*\{\{(.*)\}\}\s*$/s.exec(text)?.[1] ?? text
  try {
    return compile(code, compiler)
  } catch (error) {
    throw new TemplateError(
      `"${code.trim()}" is not a JavaScript expression: ${messageOf(error)}.`,
      code.trim(),
    )
  }
}

/** An expression may hold `}}` itself, so it ends at the first one where it compiles. */
function readExpression(
  text: string,
  start: number,
  compiler: ExpressionCompiler,
): { expression: Expression; end: number } {
  let firstError: TemplateError | undefined
  for (let end = text.indexOf('}}', start); end !== -1; end = text.indexOf('}}', end + 1)) {
    const code = text.slice(start, end)
    try {
      return { expression: compile(code, compiler), end: end + 2 }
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
export function splitTemplateText(text: string, compiler: ExpressionCompiler): (string | Expression)[] {
  const parts: (string | Expression)[] = []
  let position = 0
  for (let open = text.indexOf('{{'); open !== -1; open = text.indexOf('{{', position)) {
    if (open > position && text[open - 1] === '\\') {
      parts.push(`${text.slice(position, open - 1)}{{`)
      position = open + 2
    } else {
      const { expression, end } = readExpression(text, open + 2, compiler)
      parts.push(text.slice(position, open), expression)
      position = end
    }
  }
  return [...parts, text.slice(position)].filter((part) => part !== '')
}
