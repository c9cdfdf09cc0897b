import { isImmutable } from '../../base/immutable.ts'
import { idTextAt, type Row } from './row-fields.ts'

/** The places in a list, in order, by the text of a field. */
type Places = Map<string | undefined, number[]>

/** An index costs about this many scans, so a list that is replaced sooner is better off without one. */
const SCANS_BEFORE_INDEX = 20

/** For each field, its index, or how often it was scanned. */
const known = new WeakMap<readonly Row[], Map<string, Places | number>>()

/** With no `texts`, it takes every row. */
function scan(rows: readonly Row[], key: string, texts?: readonly (string | undefined)[]): Places {
  // Values are compared as they are, since making a text of every number would take most of the time.
  const wanted = texts && new Set<unknown>([...texts, ...texts.map(Number)])
  const [only, onlyNumber] = texts?.length === 1 ? [texts[0], Number(texts[0])] : []
  const places: Places = new Map()
  for (let place = 0; place < rows.length; place++) {
    const value = rows[place]![key]
    if (wanted && (typeof value === 'string' || typeof value === 'number'))
      if (only === undefined ? !wanted.has(value) : value !== only && value !== onlyNumber) continue
    const text = idTextAt(rows[place]!, key)
    if (text !== undefined && !places.get(text)?.push(place)) places.set(text, [place])
  }
  return places
}

function indexOf(rows: readonly Row[], key: string): Places | undefined {
  if (!isImmutable(rows)) return undefined
  const fields = known.get(rows) ?? known.set(rows, new Map()).get(rows)!
  let state = fields.get(key) ?? 0
  if (typeof state === 'number')
    fields.set(key, (state = state < SCANS_BEFORE_INDEX ? state + 1 : scan(rows, key)))
  return typeof state === 'number' ? undefined : state
}

/** Where the rows are whose field has one of these texts. `1` and `"1"` are the same. It may tell of others too. */
export function placesOf(rows: readonly Row[], key: string, texts: readonly (string | undefined)[]): Places {
  return indexOf(rows, key) ?? scan(rows, key, texts)
}

export function placesWith(rows: readonly Row[], key: string, text: string | undefined): readonly number[] {
  return placesOf(rows, key, [text]).get(text) ?? []
}
