import { checkFields, isRecord, type Rules } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { boxedAt } from '../../base/json/digits.ts'
import { showValue } from '../../base/show-value.ts'

/** They hold what is to be sent, where a long number keeps its digits. */
const PAYLOADS = new Set(['body', 'data'])

/** The fields that a call of the control API sets. One that is `null` counts as left out, but for a `body`. */
export function givenFields(given: Record<string, unknown>): object {
  const names = Object.keys(given).filter((name) => name === 'body' || given[name] !== null)
  return Object.fromEntries(
    names.map((name) => [name, PAYLOADS.has(name) ? boxedAt(given, name) : given[name]]),
  )
}

/** The same, once they have passed the rules. */
export function checked<Value>(body: unknown, rules: Rules, example: string): Value {
  if (!isRecord(body))
    throw new HttpError(400, `The body must be an object such as ${example}, not ${showValue(body)}.`)
  const { unknown, invalid } = checkFields(body, rules, 'field')
  const [issue] = [...invalid, ...unknown]
  if (issue) throw new HttpError(400, `The body has ${issue.replace(', which is ignored', '')}`)
  return givenFields(body) as Value
}
