import { isRecord } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { exactAt } from '../../base/json/digits.ts'
import { parseKeepingDigits } from '../../base/json/exact-json.ts'
import { isNestedTooDeeply, MAX_DEPTH } from '../../base/json/nesting.ts'
import { showValue } from '../../base/show-value.ts'
import { isOperator, OPERATORS, rowTestOf, type RowTest } from './conditions.ts'
import { itemsOf, textOf, type Row } from './row-fields.ts'

const refusal = (fault: string): HttpError =>
  new HttpError(400, `_where ${fault} An example: {"or":[{"views":{"gt":100}},{"title":{"eq":"a"}}]}`)

const spell = (value: unknown): string => (value === null ? 'null' : textOf(value))

function testOf(where: unknown, path: string[], all: Row[]): RowTest {
  if (!isRecord(where)) throw refusal(`has ${showValue(where)} where it needs an object.`)
  const tests = Object.entries(where).map(([key, value]): RowTest => {
    if ((key === 'or' || key === 'and') && Array.isArray(value)) {
      const parts = value.map((part) => testOf(part, path, all))
      return (row) => parts[key === 'or' ? 'some' : 'every']((test) => test(row))
    }
    if (isRecord(value)) return testOf(value, [...path, key], all)
    if (path.length === 0 || !isOperator(key))
      throw refusal(`has ${showValue(key)} where it needs a field with one of ${OPERATORS.join(', ')}.`)
    const wanted = (Array.isArray(value) ? itemsOf(value) : [exactAt(where, key)]).map(spell)
    return rowTestOf({ path: path.join('.'), operator: key, wanted, isTyped: true }, all)
  })
  return (row) => tests.every((test) => test(row))
}

/** The test that json-server 1's `_where` describes in JSON. */
export function whereTest(text: string, all: Row[]): RowTest {
  let where: unknown
  try {
    where = parseKeepingDigits(text)
  } catch {
    throw refusal('is not JSON.')
  }
  if (isNestedTooDeeply(where)) throw refusal(`is nested over ${MAX_DEPTH} levels deep.`)
  return testOf(where, [], all)
}
