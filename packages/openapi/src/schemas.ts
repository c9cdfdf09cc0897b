import type { Document } from './document.ts'
import { Converter, type Direction } from './json-schema.ts'
import type { Made, Subject } from './made/index.ts'
import type { Fault } from './schema/validator.ts'

export type { Subject }

const MADE_OF_ITSELF = 'has a schema that cannot be checked: it is made of itself.'

/** Kept for each document, since the operations of a large API all reach the same schemas. */
const converters = new WeakMap<Document, Partial<Record<string, Converter>>>()

let validation: Promise<typeof import('./schema/validator.ts')> | undefined

/** Checks and samples for one operation. The code behind them loads with the first request. */
export class Schemas {
  readonly #document: Document
  readonly #warn: (message: string) => void

  constructor(document: Document, warn: (message: string) => void) {
    this.#document = document
    this.#warn = warn
  }

  /** `asText` is for parameters and forms, where `"7"` is a fine integer. */
  async faults(value: unknown, schema: unknown, direction: Direction, asText = false): Promise<Fault[]> {
    const { Validator } = await (validation ??= import('./schema/validator.ts'))
    const converter = this.#converter(direction, asText)
    const validator = new Validator(converter.resolve, asText)
    try {
      const faults = validator.faults(value, converter.root(schema))
      if (validator.hasMetLoop) this.#warn(MADE_OF_ITSELF)
      return faults
    } catch (error) {
      // Thousands of levels, of the value or of `$ref`s in a row, overflow the stack.
      if (!(error instanceof RangeError)) throw error
      return [{ path: '', reason: 'is nested too deeply to be checked' }]
    }
  }

  async sample(schema: unknown, subject: Subject): Promise<Pick<Made, 'value' | 'page'>> {
    const { makeData } = await import('./made/index.ts')
    const converter = this.#converter()
    const { value, page, isValid, isCircular } = makeData(converter.root(schema), converter.resolve, subject)
    if (isCircular) this.#warn(MADE_OF_ITSELF)
    if (!isValid)
      this.#warn('has a schema for which no valid data could be made. Give the response an example.')
    return { value, page }
  }

  /** The first of the values that the schema allows. */
  async firstFitting(values: unknown[], schema: unknown): Promise<unknown> {
    const { firstFitting } = await import('./made/index.ts')
    const converter = this.#converter()
    return firstFitting(values, converter.root(schema), converter.resolve)
  }

  #converter(direction: Direction = 'response', asText = false): Converter {
    const known = converters.get(this.#document) ?? {}
    converters.set(this.#document, known)
    return (known[`${direction} ${asText}`] ??= new Converter(this.#document, direction, asText))
  }
}
