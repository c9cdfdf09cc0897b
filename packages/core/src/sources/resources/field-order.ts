import { compareNumber } from 'lossless-json'
import { exactNumber, LongDecimal } from '../../base/json/digits.ts'
import { longDigitsOf } from '../../base/json/number-spelling.ts'
import { itemsOf, textOf, type Row } from './row-fields.ts'

type Numeric = number | bigint | LongDecimal

/** Turns a field into a value that `compareValues` can take. */
export type Reading = (value: unknown) => unknown

const BLANK = /^\s*(?:|-|n\/?a|null|nan|#(?:n\/a|[a-z/0]+[!?]))\s*$/i
const UNIT = /^([+-]?)\p{Sc}\s?|\s?[\p{Sc}%]$/gu

/** `1,234.5`, and then `1.234,5`. The first that fits every cell of a column holds for it. */
const NOTATIONS = [
  {
    fits: /^[+-]?(?:[1-9]\d{0,2}(?:[,'\s]\d{3})+|\d+|(?=\.\d))(?:\.\d+)?(?:e[+-]?\d+)?$/i,
    groups: /[,'\s]/g,
  },
  { fits: /^[+-]?(?:[1-9]\d{0,2}(?:[.'\s]\d{3})+|\d+)(?:,\d+)?(?:e[+-]?\d+)?$/i, groups: /[.'\s]/g },
]

/** Without a unit, and with a plain minus in front where a spreadsheet has `−4`, `(4)` or `4-`. */
function bare(cell: string): string {
  if (!/[^\d.,]/.test(cell)) return cell
  const signed = cell
    .normalize('NFKC')
    .trim()
    .replace(/^(?:\u2212(.+)|\((.+)\)|(.+)-)$/, '-$1$2$3')
  return signed.replace(UNIT, '$1')
}

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof LongDecimal
}

/** `Number`, but a long one keeps its digits. */
export function numberOf(text: string): Numeric {
  const digits = text.length > 15 ? longDigitsOf(text) : undefined
  return digits === undefined ? Number(text) : exactNumber(digits)
}

export const asItIs: Reading = (value) =>
  typeof value === 'object' && value !== null && !isNumeric(value) ? textOf(value) : value

/** How to read a column whose text is all numbers, as a CSV file or a form gives them. Nothing for any other. */
export function numericReadingOf(rows: Row[], get: (row: Row) => unknown): Reading | undefined {
  let fitting = NOTATIONS
  let hasText = false
  const fits = (value: unknown): boolean => {
    if (value == null || isNumeric(value)) return true
    if (Array.isArray(value)) return itemsOf(value).every(fits)
    if (typeof value !== 'string') return false
    if (BLANK.test(value)) return true
    hasText = true
    fitting = fitting.filter((notation) => notation.fits.test(bare(value)))
    return fitting.length > 0
  }
  if (!rows.every((row) => fits(get(row))) || !hasText) return undefined
  const { groups } = fitting[0]!
  return (value) => {
    if (typeof value !== 'string') return asItIs(value)
    return BLANK.test(value) ? null : numberOf(bare(value).replace(groups, '').replace(',', '.'))
  }
}

/** Below, at or above zero. `NaN` if the two have no order, as a word and a number. */
export function compareValues(a: unknown, b: unknown): number {
  if (typeof a === 'object' || typeof b === 'object') {
    // Long decimals that round to one double differ only in their digits.
    const isTie = isNumeric(a) && isNumeric(b) && Number(a) === Number(b) && Number.isFinite(Number(a))
    if (isTie) return compareNumber(String(a), String(b))
  }
  const [left, right] = [a as number, b as number]
  return left > right ? 1 : left < right ? -1 : left >= right ? 0 : Number.NaN
}
