import { isRecord } from '../../base/field-rules.ts'
import { takesMethod, type Miss } from '../../engine/match/screen.ts'
import type { HeadPart } from '../../engine/mock/conditions.ts'
import type { Mock } from '../../engine/mock/normalize.ts'
import { compileSubset, type Mismatch, type SubsetCheck } from '../../engine/mock/subset.ts'
import type { RequestHead } from '../../engine/request/request-head.ts'

export interface Asked extends RequestHead {
  path: string
  body: unknown
}

/** One value that a validator wants. */
interface Field {
  part: HeadPart | 'body'
  check: SubsetCheck
}

const FIELDS = new WeakMap<Mock, Field[]>()

function holdsFunction(value: unknown): boolean {
  return typeof value === 'object' && value !== null
    ? Object.values(value).some(holdsFunction)
    : typeof value === 'function'
}

/** `{ a: { b: 1, c: 2 } }` gives `{ a: { b: 1 } }` and `{ a: { c: 2 } }`. The user's functions must not run twice. */
function split(wanted: unknown): unknown[] {
  const entries = isRecord(wanted) ? Object.entries(wanted) : []
  if (entries.length === 0) return holdsFunction(wanted) ? [] : [wanted]
  return entries.flatMap(([key, value]) => split(value).map((leaf) => ({ [key]: leaf })))
}

function fieldsOf(mock: Mock): Field[] {
  let fields = FIELDS.get(mock)
  if (!fields) {
    const { head = [], body } = mock.conditions ?? {}
    fields = [...head, ...(body ? [{ ...body, part: 'body' as const }] : [])].flatMap(({ part, wanted }) =>
      split(wanted).map((leaf) => ({ part, check: compileSubset(leaf, part) })),
    )
    FIELDS.set(mock, fields)
  }
  return fields
}

function textOf(value: unknown): string | undefined {
  const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
  return isScalar ? String(value).slice(0, 200).toLowerCase() : undefined
}

/** From 0 to 1: how much of two values lies outside their common start and end. A typo is near 0. */
function differenceOf({ actual, wanted }: Mismatch): number {
  const [a, b] = [textOf(actual), textOf(wanted)]
  if (a === undefined || b === undefined) return 1
  const shorter = Math.min(a.length, b.length)
  let start = 0
  while (start < shorter && a[start] === b[start]) start++
  let end = 0
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++
  return 1 - (start + end) / Math.max(a.length, b.length, 1)
}

/**
 * How far a mock is from answering, as numbers to sort by in turn. Matching stops at the first condition that
 * fails, which says little, so every wanted value is looked at here.
 */
export function distanceOf(mock: Mock, miss: Miss, asked: Asked): number[] {
  const fields = fieldsOf(mock)
  const mismatches = fields.flatMap(({ part, check }) => {
    const actual = part === 'params' ? mock.pattern.match(asked.path) : asked[part]
    return check(actual, part !== 'body' || asked.bodyIsText) ?? []
  })
  const isOtherMethod = !takesMethod(mock, asked.method)
  const isOtherScene = mock.scenes.length > 0 && !mock.scenes.some((scene) => asked.scenes.includes(scene))
  const isCounted =
    typeof miss === 'string' ? miss === 'method' || miss === 'scene' : !holdsFunction(miss.wanted)
  const met = fields.length - mismatches.length
  const unmet = mismatches.length + Number(isOtherMethod) + Number(isOtherScene) + Number(!isCounted)
  // One that would have answered but for a switch, or did and handed the request on.
  if (unmet === 1 && (miss === 'switched-off' || miss === 'next')) return [0, 0, 0, 0, 0]
  return [
    unmet / Math.max(1, met + unmet),
    Number(isOtherMethod),
    unmet,
    Number(miss === 'scene' || miss === 'disabled'),
    mismatches.reduce((sum, mismatch) => sum + differenceOf(mismatch), Number(!isCounted)),
  ]
}
