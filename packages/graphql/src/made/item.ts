import type { Row } from '@mockdock/core/adapter'
import type { Shape } from './model.ts'

/** One object of an answer, as the resolver of its fields gets it. */
export class Item {
  readonly shape: Shape
  /** A row, or made values. A field that is not here is made when it is asked for. */
  readonly values: Row
  readonly seed: number
  /** A `root` leads to whole collections, as `Query` and a namespace below it do. */
  readonly kind: 'row' | 'value' | 'root'
  /** What a mock or a resolver has said of it, which goes before `values`. */
  given: Row | undefined
  /** Whether `given` is a mock's `data`, whose keys may be aliases. */
  isWritten = false

  constructor(shape: Shape, values: Row, seed: number, kind: Item['kind'] = 'value') {
    this.shape = shape
    this.values = values
    this.seed = seed
    this.kind = kind
  }

  get key(): unknown {
    const { key } = this.shape
    return key && (this.given?.[key] ?? this.values[key])
  }

  with(given: Row, isWritten: boolean): Item {
    return Object.assign(new Item(this.shape, this.values, this.seed, this.kind), { given, isWritten })
  }
}

/** `7` and `"7"` are the same key. */
export const textOf = (key: unknown): string => String(key as string)

export const isRecord = (value: unknown): value is Row =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
