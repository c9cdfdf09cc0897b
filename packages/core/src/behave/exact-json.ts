import { randomUUID } from 'node:crypto'
import { parseExactly } from '../record/long-numbers.ts'

// Node 20 can neither see a number's source text nor write raw JSON, so long ones travel as marked strings.
const MARK = randomUUID()
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g')

/** An id that is too long for a double keeps its digits. */
export function parseWithBigInts(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text)
  return JSON.parse(JSON.stringify(parseExactly(text, MARK)), (_key, value: unknown) =>
    typeof value === 'string' && value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value,
  )
}

export function stringifyWithBigInts(value: unknown): string | undefined {
  const text = JSON.stringify(value, (_key, field: unknown) =>
    typeof field === 'bigint' ? MARK + field : field,
  )
  return text?.replace(MARKED, '$1')
}
