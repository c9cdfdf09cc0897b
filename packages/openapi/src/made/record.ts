import {
  ABSENT,
  failurePreference,
  fullNameIn,
  hasOwnId,
  idFieldOf,
  isEnvelope,
  isTotal,
  keyOf,
  OUTCOME_HOLDER,
  PAGE_HOLDER,
  pagePreference,
  successPreference,
  usualPreference,
  type Page,
  type Preference,
} from '@mockdock/data'
import { makePagedField } from './paged-field.ts'
import { textsFor } from './pattern-text.ts'
import type { Given, Place, Walk } from './place.ts'
import type { Shape } from './shape.ts'

type Entry = [name: string, value: unknown]

const MAX_DEPTH = 8
/** With less room than this, an optional object is left out and an optional list is empty. */
const LEAST_ROOM = 3
const MAP_KEYS = ['first', 'second']

const isNested = ({ types, choices }: Shape): boolean =>
  choices.length > 0 || types[0] === 'object' || types[0] === 'array'

function preferenceFor(
  walk: Walk,
  place: Place,
  names: string[],
  name: string,
  field: Shape,
  page?: Page,
): Preference {
  const paged = page && pagePreference(page, name, place.page ? place.name : '', names)
  // With no pages to agree with, a total may as well be money.
  const isOwnTotal =
    isTotal(name) &&
    field.examples.some((each) => !Number.isInteger(Number(each)) || !(page?.paging || page?.isStored))
  if (paged && !isOwnTotal) return paged
  if (walk.status >= 400)
    return field.examples.length > 0 && field.types[0] !== 'boolean'
      ? []
      : (failurePreference(name, walk.status) ?? [])
  const usual = usualPreference(name, names)
  if (usual) return usual
  const canReport = place.depth === 0 || (place.depth === 1 && OUTCOME_HOLDER.test(keyOf(place.name)))
  const inEnvelope = canReport ? isEnvelope(names) : names.includes('success')
  return ((canReport || inEnvelope) && successPreference(name, field, walk.status, inEnvelope)) || []
}

/** The entries of a map, or those that `minProperties` asks for. */
function makeExtras(walk: Walk, shape: Shape, place: Place, present: Entry[]): Entry[] {
  const patterns = shape.all('patternProperties').flatMap(Object.keys)
  const isMap =
    shape.fieldNames.length === 0 && (patterns.length > 0 || shape.all('additionalProperties').some(Boolean))
  const usual = isMap && !walk.isLean && place.room >= 1 ? MAP_KEYS.length : 0
  const wanted =
    Math.min(Math.max(usual, shape.floor('minProperties')), shape.ceiling('maxProperties')) - present.length
  if (wanted <= 0 || !walk.afford(wanted)) return []
  const keys = walk.shapeOf([{ type: 'string' }, ...shape.all('propertyNames')])
  const extras = new Map<string, unknown>()
  for (let turn = 0; extras.size < wanted && turn < wanted * 2; turn++) {
    const inner = {
      name: place.name,
      turn,
      depth: place.depth + 1,
      room: place.room / wanted,
      within: place.within,
    }
    const [usualKey = `key${turn + 1}`] = patterns[0] ? textsFor(patterns[0], 0, turn) : MAP_KEYS.slice(turn)
    const key = walk.fits(usualKey, keys)
      ? usualKey
      : walk.make(keys, { ...inner, name: 'key', isDistinct: true })
    if (typeof key !== 'string') break
    const value = walk.make(walk.shapeOf(shape.field(key)), { ...inner, turn: place.turn + turn })
    if (value === undefined) break
    extras.set(key, value)
  }
  return [...extras]
}

/** `undefined` when a required field cannot be made. */
function makeFields(walk: Walk, shape: Shape, place: Place, required: Set<string>): Entry[] | undefined {
  const names = shape.fieldNames
  const fields = new Map(names.map((name) => [name, walk.shapeOf(shape.field(name))]))
  const nested = [...fields.values()].filter(isNested).length
  const share = place.depth >= MAX_DEPTH ? 0 : (place.room - names.length) / Math.max(nested, 1)
  const room = place.depth === 0 ? Math.max(share, LEAST_ROOM) : share < LEAST_ROOM ? 0 : share
  const idField = idFieldOf(names)
  const isWrapper = place.isOutermost && !hasOwnId(names) && place.depth < 2
  const placeOf = (name: string): Place => ({
    name,
    siblings: names,
    owner: (shape.all('refName').at(-1) as string | undefined) ?? place.name,
    room,
    turn: place.turn,
    depth: place.depth + 1,
    isDistinct: name === idField || (place.isDistinct && idField === undefined && name === names[0]),
    within: [
      ...place.within,
      ...shape.parts.filter(({ properties }) => properties && Object.hasOwn(properties, name)),
    ],
  })

  const paged = place.page || place.given ? undefined : makePagedField(walk, shape, fields, place, placeOf)
  const page = paged?.page ?? place.page

  const valueOf = (name: string, field: Shape): unknown => {
    if (name === paged?.name) return paged.value
    if (place.given?.has(name)) {
      const given = place.given.get(name)
      return given instanceof Map
        ? walk.make(field, Object.assign(placeOf(name), { given: given as Given, page }))
        : given
    }
    const isOptional = !required.has(name)
    const preference = preferenceFor(walk, place, names, name, field, page)
    const preferred = preference.findIndex((each) => (each === ABSENT ? isOptional : walk.fits(each, field)))
    if (preferred >= 0) return preference[preferred] === ABSENT ? undefined : preference[preferred]
    const holdsPage = page !== undefined && PAGE_HOLDER.test(keyOf(name))
    if (isOptional && walk.isLean) return undefined
    const isSpare = (room === 0 || walk.isLean) && !holdsPage && (isOptional || walk.fits(null, field))
    const handed = holdsPage
      ? { page }
      : isWrapper && !page && /^(?:data|result|payload|response|body|page)$/.test(keyOf(name))
        ? { paging: place.paging, isOutermost: true }
        : {}
    // A spread would give each place a hidden class of its own, which only a full collection frees.
    return walk.make(field, Object.assign(placeOf(name), handed, { isSpare }))
  }

  const entries: Entry[] = []
  for (const [name, field] of fields) {
    const value = valueOf(name, field)
    if (value !== undefined) entries.push([name, value])
    else if (required.has(name) && !walk.isLax) return undefined
  }
  for (const [name, value] of Object.entries(place.given ? {} : fullNameIn(Object.fromEntries(entries))))
    if (fields.get(name)!.examples.length === 0 && walk.fits(value, fields.get(name)!))
      entries.find(([each]) => each === name)![1] = value
  return [...entries, ...makeExtras(walk, shape, place, entries)]
}

/** A value must fit only one branch of a `oneOf`. A `null` in a field of each other branch rules that one out. */
function setApart(walk: Walk, shape: Shape, entries: Entry[]): Entry[] {
  const record = Object.fromEntries(entries)
  const branches = shape
    .all('oneOf')
    .flat()
    .filter((branch) => !shape.parts.includes(branch))
  return branches.flatMap((branch): Entry[] => {
    const rival = walk.shapeOf([branch])
    if (!walk.fits(record, rival)) return []
    const name = rival.fieldNames.find(
      (each) => !Object.hasOwn(record, each) && !walk.fits(null, walk.shapeOf(rival.field(each))),
    )
    return name === undefined ? [] : [[name, null]]
  })
}

/** An object with all its fields, and then ones with fewer, for rules that span fields. */
export function* makeRecords(walk: Walk, shape: Shape, place: Place): Generator<object> {
  const hidden = shape.all('hidden').flat()
  const required = new Set<string>(
    shape
      .all('required')
      .flat()
      .filter((name) => !hidden.includes(name)),
  )
  for (const [name, value] of place.given ?? []) if (value !== undefined) required.add(name)
  const entries = makeFields(walk, shape, place, required)
  if (!entries) return
  yield Object.fromEntries(entries)
  const optional = entries.filter(([name]) => !required.has(name))
  const without = (dropped: Entry[]): object =>
    Object.fromEntries(entries.filter((entry) => !dropped.includes(entry)))
  yield Object.fromEntries([...entries, ...setApart(walk, shape, entries)])
  for (const entry of optional) if (walk.afford(entries.length)) yield without([entry])
  // Fields that exclude each other are dropped, and those that do no harm come back.
  let dropped = optional
  for (const entry of optional) {
    const fewer = dropped.filter((each) => each !== entry)
    const isShort = entries.length - dropped.length < shape.floor('minProperties')
    if (walk.afford(entries.length) && (isShort || walk.fits(without(fewer), shape))) dropped = fewer
  }
  yield without(dropped)
}
