import { after } from '../../base/eventually.ts'
import { boxedAt, carryDigits } from '../../base/json/digits.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { showValue } from '../../base/show-value.ts'
import {
  compileExpression,
  splitTemplateText,
  TemplateError,
  type Expression,
  type ExpressionCompiler,
} from './expression.ts'
import { escapeMarkup } from './placeholder-image.ts'
import { codesIn, keepingDigits } from './template-digits.ts'
import { loop } from './template-loop.ts'
import { gather, gatherList, whenSettled, type Scope } from './template-scope.ts'

const DIRECTIVES = { $repeat: ['$item'], $each: ['$item'], $if: ['$then', '$else'], $file: [] }

export interface TemplateSite {
  /** The file that holds this part of the template, after those that include it. */
  files: readonly string[]
  /** Whether values go into XML or HTML. */
  escapes: boolean
  /** Whether the template is one string that spells JSON. */
  isJsonText?: boolean
  include(specifier: string, from: string): { file: string; name: string; value: unknown }
  onFaker(file: string): void
  compiler: ExpressionCompiler
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value) as null)
  )
}

export function directiveOf(value: object): keyof typeof DIRECTIVES | undefined {
  return (Object.keys(DIRECTIVES) as (keyof typeof DIRECTIVES)[]).find((name) => Object.hasOwn(value, name))
}

function toText(value: unknown, scope: Scope, escapes: boolean): string {
  if (value == null) return ''
  const text =
    value instanceof Date
      ? value.toISOString()
      : typeof value === 'object'
        ? (stringifyJson(value) ?? '')
        : String(value as string)
  return escapes && !scope.trusted.has(text) ? escapeMarkup(text) : text
}

function noteFaker(expression: Expression, site: TemplateSite): Expression {
  if (expression.usesFaker) site.onFaker(site.files.at(-1)!)
  return expression
}

/** For each part of a JSON text, whether it ends between quotes. */
function insideJsonStrings(parts: readonly (string | Expression)[]): boolean[] {
  let quotes = 0
  return parts.map((part) => {
    if (typeof part === 'string') quotes += part.replace(/\\./g, '').split('"').length - 1
    return quotes % 2 === 1
  })
}

function compileText(text: string, site: TemplateSite): Expression {
  if (!text.includes('{{')) return () => text
  const codes = codesIn(text)
  const parts = splitTemplateText(text, site.compiler).map((part) =>
    typeof part === 'string' ? part : keepingDigits(noteFaker(part, site), codes.shift() ?? ''),
  )
  if (parts.length === 1 && typeof parts[0] === 'function' && !site.escapes) return parts[0]
  const quoted = site.isJsonText ? insideJsonStrings(parts) : []
  const fill = (position: number, scope: Scope): unknown => {
    const part = parts[position]!
    if (typeof part === 'string') return part
    return after(part(scope), (value) => {
      const filled = toText(value, scope, site.escapes)
      return quoted[position] ? JSON.stringify(filled).slice(1, -1) : filled
    })
  }
  return (scope) =>
    gather(
      parts.length,
      (position) => fill(position, scope),
      (texts) => texts.join(''),
    )
}

/** The value of `$if`, `$each` or `$repeat`, which is never written out. */
function compileCode(code: unknown, site: TemplateSite): Expression {
  return typeof code === 'string'
    ? noteFaker(compileExpression(code, site.compiler), site)
    : compileTemplate(code, { ...site, escapes: false })
}

/** For a value that leaves its place, and so the note of its digits. */
function compileField(holder: object, key: string | number, site: TemplateSite): Expression {
  return compileTemplate(boxedAt(holder, key), site)
}

function compileLoop(
  node: Record<string, unknown>,
  name: '$repeat' | '$each',
  site: TemplateSite,
): Expression {
  if (name === '$repeat' && !('$item' in node))
    throw new TemplateError('$repeat needs an $item beside it.', name)
  const source = compileCode(node[name], site)
  return loop(
    name,
    node[name],
    source,
    '$item' in node ? compileField(node, '$item', site) : ({ exactItem }) => exactItem,
  )
}

function compileChoice(node: Record<string, unknown>, site: TemplateSite): Expression {
  if (!('$then' in node || '$else' in node)) throw new TemplateError('$if needs a $then beside it.', '$if')
  const test = compileCode(node.$if, site)
  const [whenTrue, whenFalse] = [compileField(node, '$then', site), compileField(node, '$else', site)]
  const choose = (isTrue: unknown, scope: Scope): unknown =>
    (isTrue ? whenTrue : whenFalse)({ ...scope, visits: 1 })
  return (scope) => whenSettled(test(scope), scope, choose)
}

function compileInclude(specifier: unknown, site: TemplateSite): Expression {
  if (typeof specifier !== 'string' || specifier.includes('{{')) {
    throw new TemplateError(`$file needs a fixed path, not ${showValue(specifier)}.`, '$file')
  }
  const { file, name, value } = site.include(specifier, site.files.at(-1)!)
  if (site.files.includes(file))
    throw new TemplateError(`$file goes round in a cycle: ${name} ends up including itself.`, specifier)
  if (/\.[ct]sv$/i.test(file)) return () => value
  try {
    const escapes = site.escapes || /\.(?:html?|xml|svg)$/i.test(file)
    return compileTemplate(value, { ...site, escapes, files: [...site.files, file] })
  } catch (error) {
    if (error instanceof TemplateError) error.file ??= file
    throw error
  }
}

function compileObject(node: Record<string, unknown>, site: TemplateSite): Expression {
  const directive = directiveOf(node)
  if (directive) {
    const allowed: string[] = DIRECTIVES[directive]
    const stray = Object.keys(node).find((key) => key !== directive && !allowed.includes(key))
    if (stray)
      throw new TemplateError(
        `"${stray}" cannot stand beside ${directive}, which takes ${allowed.join(' and ') || 'nothing else'}.`,
        stray,
      )
    if (directive === '$file') return compileInclude(node.$file, site)
    return directive === '$if' ? compileChoice(node, site) : compileLoop(node, directive, site)
  }
  const keys = Object.keys(node)
  const makers = keys.map((key) => compileTemplate(node[key], site))
  // Every key is already its own, so that even `__proto__` is assigned as plain data.
  const blank = Object.fromEntries(keys.map((key) => [key, undefined as unknown]))
  const toObject = (values: unknown[]): object => {
    const made = { ...blank }
    for (const [position, key] of keys.entries()) {
      if (values[position] === undefined) delete made[key]
      else made[key] = values[position]
    }
    return carryDigits(node, made)
  }
  return (scope) => gather(makers.length, (position) => makers[position]!(scope), toObject)
}

/** Compiles a template once. What its expressions and functions return is data, and is never read again. */
export function compileTemplate(node: unknown, site: TemplateSite): Expression {
  if (typeof node === 'string') return compileText(node, site)
  if (typeof node === 'function') return ({ request, index, item }): unknown => node(request, { index, item })
  if (isPlainObject(node)) return compileObject(node, site)
  if (node instanceof Promise) node.catch(() => {})
  if (!Array.isArray(node)) return () => node
  const makers = node.map((_, position) => compileField(node, position, site))
  return (scope) => gatherList(makers.length, (position) => makers[position]!(scope))
}
