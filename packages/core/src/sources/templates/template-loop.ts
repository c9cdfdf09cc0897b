import { HttpError } from '../../base/http-error.ts'
import { boxedAt, LongDecimal } from '../../base/json/digits.ts'
import { showValue } from '../../base/show-value.ts'
import { TemplateError, type Expression } from './expression.ts'
import { gatherList, whenSettled, type Scope } from './template-scope.ts'

const MAX_ITEMS = 100_000

function toRange(value: unknown): [min: number, max: number] | undefined {
  const [min, max] =
    Array.isArray(value) && value.length === 2
      ? [Number(value[0]), Number(value[1])]
      : [Number(value), Number(value)]
  return Number.isInteger(min) && Number.isInteger(max) && min >= 0 && max >= min ? [min, max] : undefined
}

function notACount(value: unknown): string {
  return `$repeat needs a whole number from 0, or [min, max], not ${showValue(value)}.`
}

function toCount(value: unknown, scope: Scope): number {
  const range = toRange(value)
  if (!range) throw new HttpError(400, notACount(value))
  const [min, max] = range
  return min === max ? min : min + Math.floor(scope.Math.random() * (max - min + 1))
}

function toItems(value: unknown): unknown[] {
  if (value == null || Array.isArray(value)) return value ?? []
  throw new HttpError(400, `$each needs a list, not ${showValue(value)}.`)
}

/** `given` is the directive's value as written, and `source` is that value compiled. */
export function loop(
  name: '$repeat' | '$each',
  given: unknown,
  source: Expression,
  makeItem: Expression,
): Expression {
  const isFixed = [given].flat().every((each) => typeof each === 'number')
  if (name === '$repeat' && isFixed && !toRange(given)) throw new TemplateError(notACount(given), name)
  // A count that is the same on every visit tells the total before any of it is made.
  const isSteady =
    typeof given === 'number' || (typeof given === 'string' && !/\b(?:index|item|faker|random)\b/.test(given))

  const repeat = (value: unknown, outer: Scope): unknown => {
    const items = name === '$each' ? toItems(value) : undefined
    const count = items?.length ?? toCount(value, outer)
    const visits = isSteady ? outer.visits * count : count
    outer.made.count += count
    if (Math.max(outer.made.count, visits) > MAX_ITEMS) {
      throw new HttpError(
        400,
        `The template would repeat more than ${MAX_ITEMS.toLocaleString('en')} items. Ask for fewer.`,
      )
    }
    const scope = { ...outer, visits }
    return gatherList(count, (position) => {
      scope.index = position
      if (items) {
        scope.exactItem = boxedAt(items, position)
        scope.item = items[position] instanceof LongDecimal ? Number(items[position]) : items[position]
      }
      return makeItem(scope)
    })
  }
  return (scope) => whenSettled(source(scope), scope, repeat)
}
