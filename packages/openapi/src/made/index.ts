// Nothing in this folder needs Node or `eval`, or knows of OpenAPI.
import type { Page, Paging } from '@mockdock/data'
import { Validator } from '../schema/validator.ts'
import { Maker } from './maker.ts'
import type { Given, Place } from './place.ts'
import type { Resolve, Schema } from '../schema/schema.ts'

export type { Given }

/** What a value is for: a body, or a header of this name, in a response of this status. */
export interface Subject {
  name: string
  status: number
  paging?: Paging
  /** Another whole number gives other values. Default: 0. */
  seed?: number
  /** For a value that is not a whole body, or whose rows are known. */
  place?: Partial<Place>
}

export interface Made {
  value: unknown
  isValid: boolean
  /** A schema is made of itself, and so could not be checked. */
  isCircular: boolean
  /** The part of a collection that the value holds. */
  page?: Page
}

const ROOM = 1000

/** From the best looking to the last resort. */
const PASSES = [
  { isLean: false, isLax: false },
  { isLean: true, isLax: false },
  { isLean: false, isLax: true },
]

/** The first of the values that the schema allows. */
export function firstFitting(values: unknown[], schema: Schema | boolean, resolve: Resolve): unknown {
  const validator = new Validator(resolve)
  return values.find((value) => validator.fits(value, schema))
}

/** Data for a schema. The same schema and subject always give the same data. */
export function makeData(
  schema: Schema | boolean,
  resolve: Resolve,
  { name, status, paging, seed = 0, place: own }: Subject,
): Made {
  const validator = new Validator(resolve)
  const place = { name, paging, turn: seed, depth: 0, room: ROOM, within: [], isOutermost: true, ...own }
  try {
    for (const pass of PASSES) {
      const maker = new Maker(resolve, validator, { status, ...pass })
      const value = maker.make(maker.shapeOf([schema]), place)
      if (value !== undefined && !maker.isExhausted)
        return {
          value,
          isValid: validator.fits(value, schema),
          isCircular: validator.hasMetLoop,
          page: maker.page,
        }
    }
  } catch (error) {
    // Thousands of `$ref`s in a row overflow the stack.
    if (!(error instanceof RangeError)) throw error
  }
  return { value: {}, isValid: false, isCircular: validator.hasMetLoop }
}
