import { isInteger } from 'lossless-json'
import { digitsAt, isLongNumber, setDigits } from '../../base/json/digits.ts'
import { randomId } from '../../base/random-id.ts'
import { idTextAt, type Row } from './row-fields.ts'

const isDigits = (value: unknown): boolean =>
  typeof value === 'string' && value.length <= 15 && /^(?:0|[1-9]\d*)$/.test(value)

/** A field that holds a long integer in the form that the rows have it in. */
function longField(rows: Row[], key: string, digits: string): Row {
  if (rows.some((row) => typeof row[key] === 'bigint')) return { [key]: BigInt(digits) }
  const field = {}
  setDigits(field, key, digits)
  return field
}

interface Ids {
  /** Of those that are numbers. 0 if none is. */
  highest: bigint
  /** Whether all are. */
  canCount: boolean
  form: 'number' | 'string' | 'long' | undefined
}

function idsOf(rows: readonly Row[], key: string): Ids {
  const ids: Ids = { highest: 0n, canCount: true, form: undefined }
  let short = 0
  for (let place = 0; place < rows.length; place++) {
    const row = rows[place]!
    const id = row[key]
    const digits = typeof id === 'string' || Number.isSafeInteger(id) ? undefined : digitsAt(row, key)
    if (digits !== undefined) {
      ids.form = 'long'
      if (!isInteger(digits)) ids.canCount = false
      else if (BigInt(digits) > ids.highest) ids.highest = BigInt(digits)
    } else if ((typeof id === 'number' && id < Number.MAX_SAFE_INTEGER) || isDigits(id)) {
      ids.form ??= typeof id === 'string' ? 'string' : 'number'
      short = Math.max(short, Math.floor(Number(id)))
    } else if (ids.canCount && idTextAt(row, key) !== undefined) ids.canCount = false
  }
  if (short > ids.highest) ids.highest = BigInt(short)
  return ids
}

/** The highest id of the rows, or `deletedId` if that is higher. */
export function highestId(rows: readonly Row[], key: string, deletedId = 0n): bigint {
  const { highest } = idsOf(rows, key)
  return highest > deletedId ? highest : deletedId
}

/** What to remember when the rows `before` become those `after`, so that no id is given out twice. */
export function deletedIdAfter(
  before: readonly Row[],
  after: readonly Row[],
  key: string,
  deletedId: bigint | undefined,
): bigint | undefined {
  const highest = highestId(before, key, deletedId)
  return highest > highestId(after, key, deletedId) ? highest : deletedId
}

/** The id field of a new row: the number after all that are or were in use, or a UUID if the ids are not numbers. */
export function nextIdField(rows: Row[], key: string, deletedId = 0n): Row {
  const { highest, canCount, form } = idsOf(rows, key)
  if (!canCount) return { [key]: randomId() }
  const next = String((highest > deletedId ? highest : deletedId) + 1n)
  if (form === 'string') return { [key]: next }
  return form === 'long' || isLongNumber(next) ? longField(rows, key, next) : { [key]: Number(next) }
}

/** A spreadsheet's `ID`, or Mongo's `_id`. */
export function misspeltIdIn([first = {}]: Row[]): string | undefined {
  return 'id' in first ? undefined : Object.keys(first).find((name) => /^_?id$/i.test(name))
}

/** A parameter is text, but the rows may keep it as a number. */
export function ownerField(rows: Row[], key: string, value: string): Row {
  if (rows.some((row) => typeof row[key] === 'string')) return { [key]: value }
  if (isDigits(value)) return { [key]: Number(value) }
  const isLong =
    isLongNumber(value) && isInteger(value) && rows.some((row) => idTextAt(row, key) !== undefined)
  return isLong ? longField(rows, key, value) : { [key]: value }
}
