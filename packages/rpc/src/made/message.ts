import { type DescField, type DescMessage, type JsonValue } from '@bufbuild/protobuf'
import {
  ABSENT,
  idFieldOf,
  isEnvelope,
  keyOf,
  OUTCOME_HOLDER,
  rotated,
  successPreference,
  usualPreference,
  type Page,
  type Paging,
  type Spot,
  type Preference,
} from '@mockdock/data'
import { hasOwnJson } from '../messages/schema.ts'
import { countWithin, rulesOf, valueWithin } from './field-rules.ts'
import { holdsPage, pageOf, pagePreferenceFor, rowsOf, USUAL_ROWS } from './pages.ts'
import { isRequired, leastSize } from './required.ts'
import { asScalar, makeEnum, makeScalar, NULL_VALUE, scalarOf, typeOf } from './scalars.ts'
import { isBestLeftOut, makeWellKnown } from './well-known.ts'

/** Where in an answer a value goes. */
interface Place extends Spot {
  /** About how many values may be made here. It is shared out, since large APIs link everything to everything. */
  room: number
  /** The messages whose fields lead here. To meet one again is to recur. */
  within: readonly DescMessage[]
  /** Nothing but wrappers lie between the answer and this value. */
  isOutermost?: boolean
  paging?: Paging
  /** The page that this message's fields describe. */
  page?: Page
}

const ROOM = 1000
/** It does not depend on the size of the page, so that a row is the same on any page. */
const ROOM_OF_PAGED_ROW = 150
const MAX_DEPTH = 8
const MAP_KEYS = ['primary', 'secondary']

const isNested = (field: DescField): boolean =>
  field.fieldKind === 'list' || field.fieldKind === 'map' || (!!field.message && !hasOwnJson(field.message))

/** Whether a message only carries what was asked for, and is no thing of its own. */
export const isWrapper = ({ fields }: DescMessage): boolean =>
  !fields.some(({ name }) => /^(?:(?:uu|gu)?id|name)$/i.test(name))

function preferenceFor(field: DescField, names: string[], inEnvelope: boolean, page?: Page): Preference {
  const scalar = scalarOf(field)
  const examples = /http|status/i.test(field.name) || !scalar || typeOf(scalar) !== 'integer' ? [] : [0]
  const hints = { types: scalar ? [typeOf(scalar)] : [], examples, listed: undefined, all: () => [] }
  const paged = scalar || field.name === 'unreachable' ? pagePreferenceFor(field, page, names) : undefined
  return (
    paged ?? usualPreference(field.name, names) ?? successPreference(field.name, hints, 200, inEnvelope) ?? []
  )
}

/** The first preference that the field can hold, `ABSENT` to leave it out, or `undefined` for none. */
function granted(field: DescField, preference: Preference): JsonValue | typeof ABSENT | undefined {
  const scalar = scalarOf(field)
  for (const each of preference) {
    if ((each === null || each === ABSENT) && !isRequired(field)) return ABSENT
    const value = scalar && asScalar(scalar, each)
    if (value !== undefined) return value
  }
  return undefined
}

function makeItem(field: DescField, place: Place): JsonValue {
  const made = field.message
    ? makeAt(field.message, place)
    : field.enum
      ? makeEnum(field.enum, place)
      : makeScalar(field.scalar, place)
  const rules = rulesOf(field)
  return valueWithin(made, field, rules.repeated?.items ?? rules.map?.values ?? rules, place)
}

function makeRows(field: DescField, place: Place, first: number, count: number, room: number): JsonValue[] {
  const { name, within } = place
  const isDistinct = field.scalar !== undefined && typeOf(field.scalar) !== 'number'
  const rows = Array.from({ length: count }, (_, index) =>
    makeItem(field, {
      name,
      within,
      room,
      turn: first + index,
      isRow: true,
      isDistinct,
    }),
  )
  return field.enum ? [...new Set(rows)] : rows
}

function makeField(field: DescField, place: Place): JsonValue {
  if (field.fieldKind !== 'list' && field.fieldKind !== 'map') return makeItem(field, place)
  const rules = rulesOf(field)
  const count = countWithin(
    rules,
    field.fieldKind === 'list' && place.within.length === 1 ? USUAL_ROWS : MAP_KEYS.length,
  )
  const rows = makeRows(field, place, place.turn * count, count, place.room / count)
  if (field.fieldKind === 'list') return rows
  const keyAt = (turn: number): string => {
    const type = typeOf(field.mapKey)
    const key =
      type === 'string' ? (MAP_KEYS[turn] ?? `key${turn + 1}`) : type === 'boolean' ? turn === 0 : turn + 1
    return String(valueWithin(key, field, rules.map?.keys, { name: 'key', turn }) as string)
  }
  return Object.fromEntries(rows.map((row, index) => [keyAt(index), row]))
}

/** The fields to fill: those that are required, then as many as there is room for, the nested ones last. */
function chooseFields(desc: DescMessage, place: Place, isWanted: (field: DescField) => boolean): DescField[] {
  const fits = (field: DescField): boolean => {
    const { message, deprecated } = field
    if (deprecated || !isWanted(field)) return false
    if (!message) return field.enum?.typeName !== NULL_VALUE
    if (isBestLeftOut(message) || message === desc || place.within.includes(message)) return false
    return hasOwnJson(message) || place.within.length < MAX_DEPTH
  }
  const chosen = desc.fields.filter(isRequired)
  const most = chosen.length + place.room
  for (const isLate of [false, true])
    for (const member of desc.members) {
      if (chosen.length + 1 > most) return chosen
      if ((member.kind === 'field' && isNested(member)) !== isLate) continue
      if (member.kind === 'oneof')
        chosen.push(...rotated(member.fields.filter(fits), place.isRow ? place.turn : 0).slice(0, 1))
      else if (!isRequired(member) && fits(member)) chosen.push(member)
    }
  return chosen
}

function makeAt(desc: DescMessage, place: Place): JsonValue {
  const known = makeWellKnown(desc, place)
  if (known !== undefined) return known
  const { turn, isRow } = place
  const names = desc.fields.map(({ name }) => name)
  const isOutermost = place.isOutermost && isWrapper(desc)
  const rows = isOutermost || place.paging ? rowsOf(desc, place.paging) : undefined
  const page = rows ? pageOf(place.paging) : place.page
  const canReport = place.within.length === 0 || (place.isOutermost && OUTCOME_HOLDER.test(keyOf(place.name)))
  const inEnvelope = canReport ? isEnvelope(names) : names.includes('success')
  const preferredFor = (field: DescField): ReturnType<typeof granted> =>
    granted(field, preferenceFor(field, names, inEnvelope, page))

  const fields = chooseFields(desc, place, (field) => field === rows || preferredFor(field) !== ABSENT)
  const room = (place.room - fields.length) / Math.max(1, fields.filter(isNested).length)
  const within = [...place.within, desc]
  const id = isRow ? idFieldOf(names) : undefined
  const entries = fields.flatMap((field): [string, JsonValue][] => {
    const { name, jsonName, message } = field
    const inner: Place = {
      name,
      siblings: names,
      turn,
      room,
      within,
      isRow: isRow && !scalarOf(field),
      isDistinct: name === id,
    }
    if (field === rows && leastSize(message ?? desc) <= ROOM)
      return [
        [jsonName, makeRows(field, inner, page!.offset + turn * page!.rows, page!.rows, ROOM_OF_PAGED_ROW)],
      ]
    const preferred = preferredFor(field)
    if (preferred !== undefined && typeof preferred !== 'symbol')
      return [[jsonName, valueWithin(preferred, field, rulesOf(field), inner)]]
    const needs = (message ? leastSize(message) : 1) * (field.fieldKind === 'message' ? 1 : USUAL_ROWS)
    if (isNested(field) && !isRequired(field) && room < needs) return []
    if (page && holdsPage(field)) inner.page = page
    else if (isOutermost) Object.assign(inner, { isOutermost, paging: rows ? undefined : place.paging })
    return [[jsonName, makeField(field, inner)]]
  })
  return Object.fromEntries(entries)
}

/** A message in its JSON form. The same arguments always give the same one, and another `turn` gives other values. */
export function makeMessage(desc: DescMessage, turn: number, paging?: Paging): JsonValue {
  return makeAt(desc, { name: desc.name, turn, room: ROOM, within: [], isOutermost: true, paging })
}
