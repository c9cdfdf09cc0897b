import { askedPage, COLLECTION_SIZE, idFieldOf, offsetOfCursor, onlyPage, type Page } from '@mockdock/data'
import type { Place, Walk } from './place.ts'
import { fingerprint, isRecord } from '../schema/schema.ts'
import type { Shape } from './shape.ts'

const USUAL_ROWS = 3
/** Whatever a page's size, so that a row is the same on every page that holds it. */
const ROOM_OF_PAGED_ROW = 400
const TRIES_FOR_DISTINCT = 20

function makeRow(walk: Walk, shape: Shape, place: Place, index: number, turn: number, room: number): unknown {
  const wanted = index < shape.floor('minContains', 1) ? shape.all('contains') : []
  const item = walk.shapeOf([...shape.item(index), ...wanted])
  const { depth, within } = place
  // An envelope's word for its rows says nothing of what they hold.
  const name = place.name === 'content' ? 'name' : place.name
  const isDistinct = shape.all('uniqueItems').length > 0
  // The words of a list inside a row, such as its tags, recur in other rows.
  const isRow = depth < 2 || item.types[0] !== 'string'
  return walk.make(item, {
    name,
    owner: place.owner,
    within,
    turn,
    room,
    isDistinct,
    depth: depth + 1,
    isRow,
  })
}

function makeRows(
  walk: Walk,
  shape: Shape,
  place: Place,
  wanted: number,
  first: number,
  room: number,
): unknown[] {
  const least = shape.floor('minItems')
  const isSet = shape.all('uniqueItems').length > 0
  const taken = new Set<string>()
  const rows: unknown[] = []
  for (let turn = first; rows.length < wanted && turn - first < wanted + TRIES_FOR_DISTINCT; turn++) {
    const row = makeRow(walk, shape, place, rows.length, turn, room)
    // A page draws a blank line for a row without fields, or throws.
    const isBlank = isRecord(row) && Object.keys(row).length === 0 && rows.length >= least
    if (row === undefined || isBlank || (row === null && rows.length >= least)) break
    if (isSet && taken.size === taken.add(fingerprint(row)).size) continue
    rows.push(row)
  }
  return rows
}

export function makeList(walk: Walk, shape: Shape, place: Place): unknown[] | undefined {
  const least = Math.max(
    shape.floor('minItems'),
    shape.all('contains').length > 0 ? shape.floor('minContains', 1) : 0,
  )
  if (!walk.afford(least)) return undefined
  const usual = walk.isLean || place.room < 1 ? 0 : place.depth > 1 ? USUAL_ROWS - 1 : USUAL_ROWS
  const tuple = Math.max(0, ...shape.all('prefixItems').map((items) => items.length))
  const wanted = Math.min(Math.max(least, tuple || usual), shape.ceiling('maxItems'))
  const first = place.turn * Math.max(wanted, 1)
  const rows = makeRows(walk, shape, place, wanted, first, place.room / Math.max(wanted, 1))
  // Apps key a list of words by the words.
  const unique = [...new Set(rows)]
  return tuple === 0 && typeof rows[0] === 'string' && unique.length >= least ? unique : rows
}

function idOf(row: unknown): unknown {
  return isRecord(row) ? row[idFieldOf(Object.keys(row)) ?? ''] : undefined
}

/**
 * A cursor is one that a body gave, the id of a row, or a count of rows. Any other leads to the last page, so
 * that a loop ends.
 */
export function offsetAfter(
  idAt: (index: number) => unknown,
  cursor: string,
  size: number,
  total: number,
): number {
  const offset = offsetOfCursor(cursor)
  if (offset !== undefined) return offset
  for (let index = 0; index < total; index++) if (String(idAt(index)) === cursor) return index + 1
  if (/^-?\d+$/.test(cursor) && Number(cursor) < total) return Math.max(0, Number(cursor))
  return Math.floor(Math.max(0, total - 1) / size) * size
}

/** The rows that the request asks for. Where the schema allows no such page, one page holds all. */
export function makePage(
  walk: Walk,
  shape: Shape,
  place: Place,
  base: number,
  total = COLLECTION_SIZE,
): { rows: unknown; page: Page } {
  const { paging, name } = place
  if (paging && !walk.isLean) {
    const given = shape.examples.find(
      (each): each is unknown[] => Array.isArray(each) && each.length > 0 && walk.fits(each, shape),
    )
    const bounds = {
      least: shape.floor('minItems'),
      most: shape.ceiling('maxItems'),
      rows: given?.length ?? total,
    }
    const idAt = (index: number): unknown =>
      idOf(given ? given[index] : makeRow(walk, shape, place, index, index, 0))
    const pageAt = (offset?: number): Page => ({ ...askedPage(paging, base, offset, bounds), name, idAt })
    const page = pageAt(
      paging.cursor === undefined ? undefined : offsetAfter(idAt, paging.cursor, pageAt().size, bounds.rows),
    )
    const rows =
      given?.slice(page.offset, page.offset + page.rows) ??
      makeRows(walk, shape, place, page.rows, page.offset, ROOM_OF_PAGED_ROW)
    if (rows.length === page.rows && walk.fits(rows, shape)) return { rows, page: (walk.page = page) }
  }
  const rows = walk.make(shape, { ...place, paging: undefined })
  const all: unknown[] = Array.isArray(rows) ? rows : []
  const page: Page = { ...onlyPage(all.length, base, paging), name, idAt: (index) => idOf(all[index]) }
  if (paging) walk.page = page
  return { rows, page }
}
