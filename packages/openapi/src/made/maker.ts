import { firstPageOf, idFieldOf, laterId, LIST_NAME, PLACEHOLDER, rotated } from '@mockdock/data'
import type { Validator } from '../schema/validator.ts'
import { leastSizes } from './least-size.ts'
import { makeList, makePage } from './list.ts'
import type { Place, Walk } from './place.ts'
import { plausibleValues } from './plausible.ts'
import { makeRecords } from './record.ts'
import { isRecord, type Resolve, type Schema } from '../schema/schema.ts'
import { Shape } from './shape.ts'

/** Values and characters. Making more would stall the server. */
const MAX_SIZE = 200_000
/** For one value, since unions of unions multiply. */
const MAX_BRANCHES = 200
const MAX_NESTING = 100
/** An app reads into a field of such a name, though its schema does not say what it holds. */
const RECORD_NAME = /^(?:data|result|payload|meta|metadata|config|settings|options|attributes|extra)$/i

/** An example as it was meant: a number in quotes, or text that YAML read as a number. */
function readings(example: unknown): unknown[] {
  if (typeof example === 'number' || typeof example === 'boolean') return [example, String(example)]
  if (example === 'true' || example === 'false') return [example, example === 'true']
  return typeof example === 'string' && /^-?\d{1,15}(?:\.\d+)?$/.test(example)
    ? [example, Number(example)]
    : [example]
}

/** Walks a schema only as far as the value that it makes. */
export class Maker implements Walk {
  readonly status: number
  readonly isLean: boolean
  readonly isLax: boolean
  page: Walk['page']
  readonly resolve: Resolve
  readonly #validator: Validator
  readonly #shapes = new Map<Schema | boolean, Shape>()
  readonly #leastSize: (schema: Schema | boolean) => number
  #spent = 0

  constructor(
    resolve: Resolve,
    validator: Validator,
    { status, isLean, isLax }: Pick<Walk, 'status' | 'isLean' | 'isLax'>,
  ) {
    this.resolve = resolve
    this.#validator = validator
    this.#leastSize = leastSizes(resolve)
    this.status = status
    this.isLean = isLean
    this.isLax = isLax
  }

  get isExhausted(): boolean {
    return this.#spent >= MAX_SIZE
  }

  afford(amount: number): boolean {
    if (this.#spent + amount > MAX_SIZE) return false
    this.#spent += amount
    return true
  }

  shapeOf(schemas: (Schema | boolean)[]): Shape {
    if (schemas.length !== 1) return new Shape(schemas, this.resolve)
    const shape = this.#shapes.get(schemas[0]!) ?? new Shape(schemas, this.resolve)
    this.#shapes.set(schemas[0]!, shape)
    return shape
  }

  fits(value: unknown, shape: Shape): boolean {
    return this.#validator.fitsAll(value, shape.schemas)
  }

  make(shape: Shape, place: Place, tried = { branches: 0 }): unknown {
    if (place.depth > MAX_NESTING || !this.afford(1 + shape.floor('minLength'))) return undefined
    const isPage = place.paging !== undefined && shape.types[0] === 'array'
    for (const example of isPage ? [] : this.#examples(shape, place))
      if (this.fits(example, shape)) return example
    if (shape.schemas.some((schema) => this.#leastSize(schema) > MAX_SIZE)) return undefined
    if (shape.choices.length > 0) return this.#choose(shape, place, tried)
    let first: unknown
    for (const value of this.#values(shape, place)) {
      if (value !== undefined && this.fits(value, shape)) return value
      if (this.isLax && isRecord(value)) return value
      first ??= value
    }
    return this.isLax ? first : undefined
  }

  #choose(shape: Shape, place: Place, tried: { branches: number }): unknown {
    const { branches, isExclusive } = shape.choices[0]!
    let found: null | undefined
    for (const branch of isExclusive && place.isRow ? rotated(branches, place.turn) : branches) {
      if (++tried.branches > MAX_BRANCHES) break
      const value = this.make(new Shape([branch], this.resolve, shape), place, tried)
      if (value === null) found = null
      else if (value !== undefined) return value
    }
    return found
  }

  *#examples(shape: Shape, { turn, isDistinct, isRow, page, given }: Place): Generator {
    const { examples } = shape
    // An example of a page's counts would not agree with its rows.
    if (examples.length === 0 || page || given) return
    const hidden = shape.all('hidden').flat()
    for (const example of examples.flatMap(readings)) {
      if (example === null || (typeof example === 'string' && shape.listed && PLACEHOLDER.test(example)))
        continue
      if (!isRecord(example)) {
        yield isDistinct ? laterId(example, turn) : example
        continue
      }
      const names = Object.keys(example)
      // The example of a base lacks the fields of what extends it.
      const owner = shape.parts.findLastIndex((part) => part.examples?.includes(example))
      const isPartial = shape.parts.slice(owner + 1).some((part) => part.properties)
      if (isPartial || names.some((name) => hidden.includes(name))) continue
      const id = isRow ? idFieldOf(names) : undefined
      if (id !== undefined) yield { ...example, [id]: laterId(example[id], turn) }
      else if (!isDistinct || turn === 0) yield example
    }
  }

  *#values(shape: Shape, place: Place): Generator {
    const { listed } = shape
    if (listed) {
      const real = listed.filter(
        (value) => value !== null && !(typeof value === 'string' && PLACEHOLDER.test(value)),
      )
      yield* [...rotated(real, place.turn), ...listed]
      return
    }
    const recurs = shape.parts.some((part) => place.within.includes(part))
    for (const type of shape.types) {
      if (type === 'object') {
        if (!recurs && !place.isSpare) yield* makeRecords(this, shape, place)
      } else if (type === 'array') {
        if (place.paging) yield makePage(this, shape, place, firstPageOf([], place.paging)).rows
        yield makeList(this, shape, place)
      } else if (type === 'any') {
        if (LIST_NAME.test(place.name)) yield []
        if (place.depth === 0 || RECORD_NAME.test(place.name)) yield {}
        for (const each of ['string', 'integer', 'boolean']) yield* plausibleValues(each, place, shape)
      } else yield* plausibleValues(type, place, shape)
    }
  }
}
