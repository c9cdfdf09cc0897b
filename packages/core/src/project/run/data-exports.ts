import { isInteger } from 'lossless-json'
import { boxedAt, digitsAt, mayHoldDigits } from '../../base/json/digits.ts'
import { parseKeepingDigits } from '../../base/json/exact-json.ts'
import { isRecord, toList } from '../../base/field-rules.ts'

type Fields = Record<string, unknown>

/** Puts what `read` makes of each long number's digits in its place, at any depth. */
function spellOut(value: unknown, read: (digits: string) => unknown): void {
  if (typeof value !== 'object' || value === null) return
  for (const [key, field] of Object.entries(value)) {
    const digits = digitsAt(value, key)
    if (digits === undefined) spellOut(field, read)
    else (value as Fields)[key] = read(digits) ?? field
  }
}

/** A mock's fields are taken apart, which would leave the notes of their digits behind. */
function spellOutFields(mock: Fields): void {
  const { body, ...head } = isRecord(mock.validator) ? mock.validator : ({} as Fields)
  for (const text of [head, mock.headers, mock.trailers, mock.cookies]) spellOut(text, String)
  spellOut(body, (digits) => (isInteger(digits) ? BigInt(digits) : undefined))
  for (const key of ['body', 'template']) if (digitsAt(mock, key)) mock[key] = boxedAt(mock, key)
  for (const step of toList(mock.sequence)) if (isRecord(step)) spellOutFields(step)
}

/** Mocks stand at the top of a file, in a list, or in a list under a name. */
function mocksIn(value: unknown, room = 2): Fields[] {
  if (typeof value !== 'object' || value === null) return []
  if (isRecord(value) && typeof (value.url ?? value.resource ?? value.rpc) === 'string') return [value]
  return room === 0 ? [] : Object.values(value).flatMap((item) => mocksIn(item, room - 1))
}

/** What a compiled data file exports: plain data, whose long numbers are doubles with their digits noted. */
export function dataExports(json: string): unknown {
  if (json === '') return undefined
  const value = parseKeepingDigits(json)
  if (mayHoldDigits(value)) mocksIn(value).forEach(spellOutFields)
  return value
}
