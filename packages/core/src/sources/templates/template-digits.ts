import { boxedAt, LongDecimal } from '../../base/json/digits.ts'
import type { Expression } from './expression.ts'
import type { Scope } from './template-scope.ts'

const FIELD_PATH = /^\s*(?:body|item)(?:\??\.[\w$]+|\[\d+\])*\s*$/

/** The code of each `{{ … }}`, in order. None if an expression holds braces, which makes its end unsure. */
export function codesIn(text: string): string[] {
  const codes = [...text.matchAll(/(?<!\\)\{\{(.*?)\}\}/gs)].map(([, code]) => code!)
  return codes.length > 1 && codes.some((code) => code.includes('{')) ? [] : codes
}

function fieldAt([root, ...keys]: string[], scope: Scope): unknown {
  return keys.reduce(
    (holder, key) => (typeof holder === 'object' && holder !== null ? boxedAt(holder, key) : undefined),
    root === 'body' ? (scope.request.body as unknown) : scope.exactItem,
  )
}

/** An expression counts with doubles. One that only names a field, as `item.id` does, gives all its digits. */
export function keepingDigits(expression: Expression, code: string): Expression {
  if (!FIELD_PATH.test(code)) return expression
  const path = code.match(/[\w$]+/g)!
  return (scope) => {
    const value = expression(scope)
    const field = typeof value === 'number' ? fieldAt(path, scope) : undefined
    return field instanceof LongDecimal && Number(field) === value ? field : value
  }
}
