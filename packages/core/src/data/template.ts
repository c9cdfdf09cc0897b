import { after, isPending } from '../http/eventually.ts'
import { HttpError } from '../http/http-error.ts'
import { showValue } from '../log/show-value.ts'
import {
  compileExpression,
  splitTemplateText,
  TemplateError,
  type Expression,
  type Scope,
} from './expression.ts'
import { escapeMarkup } from './placeholder-image.ts'

const MAX_ITEMS = 100_000
const DIRECTIVES = { $repeat: ['$item'], $each: ['$item'], $if: ['$then', '$else'], $file: [] }

export interface TemplateSite {
  /** The file that holds this part of the template, after those that include it. */
  files: readonly string[]
  /** Whether values go into XML or HTML. */
  escapes: boolean
  include(specifier: string, from: string): { file: string; name: string; value: unknown }
  onFaker(file: string): void
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value) as null)
  )
}

function directiveOf(value: object): keyof typeof DIRECTIVES | undefined {
  return (Object.keys(DIRECTIVES) as (keyof typeof DIRECTIVES)[]).find((name) => Object.hasOwn(value, name))
}

export function hasTemplateSyntax(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('{{')
  if (typeof value !== 'object' || value === null) return false
  return directiveOf(value) !== undefined || Object.values(value).some(hasTemplateSyntax)
}

function toText(value: unknown, scope: Scope, escapes: boolean): string {
  if (value == null) return ''
  const text =
    value instanceof Date
      ? value.toISOString()
      : typeof value === 'object'
        ? JSON.stringify(value)
        : String(value as string)
  return escapes && !scope.trusted.has(text) ? escapeMarkup(text) : text
}

function compileText(text: string, site: TemplateSite): Expression {
  if (!text.includes('{{')) return () => text
  if (/\bfaker\b/.test(text)) site.onFaker(site.files.at(-1)!)
  const parts = splitTemplateText(text)
  if (parts.length === 1 && typeof parts[0] === 'function' && !site.escapes) return parts[0]
  return (scope) => {
    const texts = parts.map((part) =>
      typeof part === 'string' ? part : after(part(scope), (value) => toText(value, scope, site.escapes)),
    )
    return texts.some(isPending)
      ? Promise.all(texts.map(async (each) => each)).then((all) => all.join(''))
      : (texts as string[]).join('')
  }
}

/** Puts a value in its place now, or when it has arrived. */
function place(target: object, key: string | number, value: unknown, scope: Scope): void {
  const assign = (settled: unknown): unknown =>
    key === '__proto__'
      ? Object.defineProperty(target, key, { value: settled, enumerable: true, writable: true })
      : ((target as Record<string | number, unknown>)[key] = settled)
  assign(value)
  if (!isPending(value)) return
  const arriving = Promise.resolve(value).then(assign)
  // A throw further on would leave nobody to hear of a rejection here.
  arriving.catch(() => {})
  scope.pending.push(arriving)
}

function compileCode(code: unknown, site: TemplateSite): Expression {
  if (typeof code !== 'string') return compileTemplate(code, site)
  if (/\bfaker\b/.test(code)) site.onFaker(site.files.at(-1)!)
  return compileExpression(code)
}

function toCount(value: unknown, scope: Scope): number {
  const [min, max] =
    Array.isArray(value) && value.length === 2 ? value.map(Number) : [Number(value), Number(value)]
  if (min! > MAX_ITEMS) return min!
  if (!Number.isInteger(min) || !Number.isInteger(max) || min! < 0 || max! < min!) {
    throw new HttpError(400, `$repeat needs a whole number from 0, or [min, max], not ${showValue(value)}.`)
  }
  return min === max ? min! : min! + Math.floor(scope.Math.random() * (max! - min! + 1))
}

function compileLoop(
  node: Record<string, unknown>,
  name: '$repeat' | '$each',
  site: TemplateSite,
): Expression {
  const given = node[name]
  const source =
    name === '$repeat' && Array.isArray(given) ? compileTemplate(given, site) : compileCode(given, site)
  const makeItem =
    '$item' in node || name === '$repeat' ? compileTemplate(node.$item, site) : (scope: Scope) => scope.item
  // A count that is the same on every visit tells the total before any of it is made.
  const isSteady =
    typeof given === 'number' || (typeof given === 'string' && !/\b(?:index|item|faker|random)\b/.test(given))

  return (scope) => {
    const value = source(scope) ?? (name === '$each' ? [] : undefined)
    if (name === '$each' && !Array.isArray(value))
      throw new HttpError(400, `$each needs a list, not ${showValue(value)}.`)
    const count = name === '$each' ? (value as unknown[]).length : toCount(value, scope)
    const { index, item, visits } = scope
    scope.made += count
    if (scope.made > MAX_ITEMS || (isSteady && count * visits > MAX_ITEMS)) {
      throw new HttpError(
        400,
        `The template would repeat more than ${MAX_ITEMS.toLocaleString('en')} items. Ask for fewer.`,
      )
    }
    scope.visits = isSteady ? visits * count : count
    const items: unknown[] = []
    for (let position = 0; position < count; position++) {
      scope.index = position
      if (name === '$each') scope.item = (value as unknown[])[position]
      const made = makeItem(scope)
      if (made !== undefined) place(items, items.length, made, scope)
    }
    Object.assign(scope, { index, item, visits })
    return items
  }
}

function compileChoice(node: Record<string, unknown>, site: TemplateSite): Expression {
  const test = compileCode(node.$if, site)
  const [whenTrue, whenFalse] = [compileTemplate(node.$then, site), compileTemplate(node.$else, site)]
  return (scope) => {
    const { visits } = scope
    scope.visits = 1
    const value = test(scope) ? whenTrue(scope) : whenFalse(scope)
    scope.visits = visits
    return value
  }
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
    return compileTemplate(value, { ...site, files: [...site.files, file] })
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
    if (directive === '$repeat' && !('$item' in node))
      throw new TemplateError('$repeat needs an $item beside it.', '$repeat')
    if (directive === '$file') return compileInclude(node.$file, site)
    return directive === '$if' ? compileChoice(node, site) : compileLoop(node, directive, site)
  }
  const fields = Object.entries(node).map(([key, value]) => ({ key, make: compileTemplate(value, site) }))
  return (scope) => {
    const result = {}
    for (const { key, make } of fields) {
      const value = make(scope)
      if (value !== undefined) place(result, key, value, scope)
    }
    return result
  }
}

/** Compiles a template once. What its expressions and functions return is data, and is never read again. */
export function compileTemplate(node: unknown, site: TemplateSite): Expression {
  if (typeof node === 'string') return compileText(node, site)
  if (typeof node === 'function') return ({ request, index, item }): unknown => node(request, { index, item })
  if (isPlainObject(node)) return compileObject(node, site)
  if (node instanceof Promise) node.catch(() => {})
  if (!Array.isArray(node)) return () => node
  const makers = node.map((item) => compileTemplate(item, site))
  return (scope) => {
    const items: unknown[] = []
    for (const make of makers) {
      const made = make(scope)
      if (made !== undefined) place(items, items.length, made, scope)
    }
    return items
  }
}
