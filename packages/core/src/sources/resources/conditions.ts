import { asItIs, compareValues, isNumeric, numberOf, numericReadingOf } from './field-order.ts'
import { likePattern } from './like-pattern.ts'
import { itemsOf, searcherOf, textOf, type Row } from './row-fields.ts'

type Test = (value: unknown) => boolean

export type RowTest = (row: Row) => boolean

const RANGES = {
  gt: (order: number) => order > 0,
  gte: (order: number) => order >= 0,
  lt: (order: number) => order < 0,
  lte: (order: number) => order <= 0,
}
const SEARCHES = {
  like: 'includes',
  contains: 'includes',
  startsWith: 'startsWith',
  endsWith: 'endsWith',
} as const

export type Operator = 'eq' | 'ne' | 'in' | keyof typeof RANGES | keyof typeof SEARCHES
export const OPERATORS = ['eq', 'ne', 'in', ...Object.keys(RANGES), ...Object.keys(SEARCHES)] as Operator[]

export function isOperator(name: unknown): name is Operator {
  return OPERATORS.includes(name as Operator)
}

export interface Condition {
  path: string
  operator: Operator
  /** One of them must fit; for `ne`, none. */
  wanted: string[]
  /** As in json-server 1: `1.50` equals 1.5, and `null` differs from other values. */
  isTyped: boolean
}

function anyItem(test: Test): Test {
  return (value) =>
    Array.isArray(value) ? itemsOf(value).some((item) => item != null && test(item)) : test(value)
}

function textTest({ operator, wanted, isTyped }: Condition): Test {
  const search = SEARCHES[operator as keyof typeof SEARCHES] as (typeof SEARCHES)['startsWith'] | undefined
  const parts = wanted.map((part) => part.toLowerCase())
  const numbers = isTyped ? wanted.filter((text) => text.trim() !== '').map(numberOf) : []
  const patterns = operator === 'like' ? wanted.flatMap((part) => likePattern(part) ?? []) : []
  const fits: Test = search
    ? (value) =>
        parts.some((part) => textOf(value).toLowerCase()[search](part)) ||
        patterns.some((matches) => matches(textOf(value)))
    : (value) =>
        wanted.includes(textOf(value)) ||
        (isTyped && isNumeric(value) && numbers.some((number) => compareValues(value, number) === 0))
  const inside = anyItem(fits)
  // json-server takes a list as its items joined by commas, which still works.
  const holds: Test = (value) => fits(value) || (Array.isArray(value) && inside(value))
  return operator === 'ne' ? (value) => !holds(value) : holds
}

/** As in json-server, a number compares as a number and text as text. */
function rangeTest(
  isInRange: (order: number) => boolean,
  wanted: string[],
  all: Row[],
  get: (row: Row) => unknown,
): Test {
  const bounds = wanted.map((text) => ({ text, number: numberOf(text) }))
  const areNumbers = bounds.every(({ text, number }) => text !== '' && !Number.isNaN(number))
  const read = (areNumbers && numericReadingOf(all, get)) || asItIs
  return anyItem((field) => {
    const value = read(field)
    if (value === null) return false
    return bounds.some(({ text, number }) =>
      isInRange(compareValues(value, isNumeric(value) ? number : text)),
    )
  })
}

function takesNull({ operator, wanted, isTyped }: Condition): boolean {
  if (operator === 'ne') return isTyped && !wanted.includes('null')
  return (operator === 'eq' || operator === 'in') && wanted.includes('null')
}

/** `all` tells what the column holds. */
export function rowTestOf(condition: Condition, all: Row[]): RowTest {
  const get = searcherOf(condition.path)
  const range = RANGES[condition.operator as keyof typeof RANGES] as (typeof RANGES)['gt'] | undefined
  const test = range ? rangeTest(range, condition.wanted, all, get) : textTest(condition)
  const isNullTaken = takesNull(condition)
  return (row) => {
    const value = get(row)
    return value === null ? isNullTaken : value !== undefined && test(value)
  }
}
