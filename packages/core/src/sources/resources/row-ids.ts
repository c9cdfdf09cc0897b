import { isInteger } from 'lossless-json'
import { digitsAt, isLongNumber, setDigits } from '../../base/json/digits.ts'
import { randomId } from '../../base/random-id.ts'
import { idTextAt, type Row } from './row-fields.ts'

const isDigits = (value: unknown): boolean => typeof value === 'string' && /^(?:0|[1-9]\d{0,14})$/.test(value)

/** A field that holds a long integer in the form that the rows have it in. */
function longField(rows: Row[], key: string, digits: string): Row {
  if (rows.some((row) => typeof row[key] === 'bigint')) return { [key]: BigInt(digits) }
  const field = {}
  setDigits(field, key, digits)
  return field
}

/** The id field of a new row: the next number, or a UUID if the ids are not numbers. */
export function nextIdField(rows: Row[], key: string): Row {
  const named = rows.filter((row) => idTextAt(row, key) !== undefined)
  const long = named.flatMap((row) => digitsAt(row, key) ?? [])
  const short = named.filter((row) => digitsAt(row, key) === undefined).map((row) => row[key])
  const highest = Math.floor(short.reduce<number>((most, id) => Math.max(most, Number(id)), 0))
  const canCount =
    short.every((id) => typeof id === 'number' || isDigits(id)) &&
    long.every(isInteger) &&
    Number.isSafeInteger(highest + 1)
  if (!canCount) return { [key]: randomId() }
  const next = String(long.map(BigInt).reduce((most, id) => (id > most ? id : most), BigInt(highest)) + 1n)
  if (long.length > 0) return longField(rows, key, next)
  return { [key]: typeof short[0] === 'string' ? next : Number(next) }
}

/** A parameter is text, but the rows may keep it as a number. */
export function ownerField(rows: Row[], key: string, value: string): Row {
  if (rows.some((row) => typeof row[key] === 'string')) return { [key]: value }
  if (isDigits(value)) return { [key]: Number(value) }
  const isLong =
    isLongNumber(value) && isInteger(value) && rows.some((row) => idTextAt(row, key) !== undefined)
  return isLong ? longField(rows, key, value) : { [key]: value }
}
