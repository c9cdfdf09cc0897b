import type { Page, Paging, Spot } from '@mockdock/data'
import type { Resolve, Schema } from '../schema/schema.ts'
import type { Shape } from './shape.ts'

/** Where in a body a value goes. */
export interface Place extends Spot {
  depth: number
  /** About how many values may be made here. It is shared out, since large APIs link everything to everything. */
  room: number
  /** The schemas whose fields lead here. To meet one again is to recur. */
  within: readonly Schema[]
  /** There is no room for an object here, and the field can do without one. */
  isSpare?: boolean
  /** The page that is asked for, until the body's collection takes it. */
  paging?: Paging
  /** The page that this object's fields describe. */
  page?: Page
  given?: Given | undefined
  /** Nothing but wrappers lie between the body and this value. */
  isOutermost?: boolean
}

/** Fields of an object whose values are known. One that is itself a `Given` is an object with more to be made. */
export type Given = Map<string, unknown>

/** What the makers of objects and lists need of the walk. */
export interface Walk {
  readonly resolve: Resolve
  status: number
  /** Only what is required is made. */
  isLean: boolean
  /** Values are kept though they do not fit. */
  isLax: boolean
  /** The page that the request asked for, of which the headers may tell too. */
  page: Page | undefined
  shapeOf(schemas: (Schema | boolean)[]): Shape
  fits(value: unknown, shape: Shape): boolean
  /** `undefined` when nothing fits. */
  make(shape: Shape, place: Place): unknown
  /** Counts values and characters that are about to be made, and says whether they may be. */
  afford(amount: number): boolean
}
