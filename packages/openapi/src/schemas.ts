import type { Document } from './document.ts'
import { Converter, type Direction } from './json-schema.ts'
import { firstFitting, makeData, type Made, type Subject } from './made/index.ts'
import { Validator, type Fault } from './schema/validator.ts'

export type { Subject }

const MADE_OF_ITSELF = 'has a schema that cannot be checked: it is made of itself.'

/** Kept for each document, since the operations of a large API all reach the same schemas. */
const converters = new WeakMap<Document, Partial<Record<string, Converter>>>()

export function converterOf(
  document: Document,
  direction: Direction = 'response',
  asText = false,
): Converter {
  const known = converters.get(document) ?? {}
  converters.set(document, known)
  return (known[`${direction} ${asText}`] ??= new Converter(document, direction, asText))
}

/** Checks and samples for one operation. */
export class Schemas {
  readonly #document: Document
  readonly #warn: (message: string) => void

  constructor(document: Document, warn: (message: string) => void) {
    this.#document = document
    this.#warn = warn
  }

  /** `asText` is for parameters and forms, where `"7"` is a fine integer. */
  faults(value: unknown, schema: unknown, direction: Direction, asText = false): Fault[] {
    const converter = converterOf(this.#document, direction, asText)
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

  sample(schema: unknown, subject: Subject): Pick<Made, 'value' | 'page'> {
    const converter = converterOf(this.#document)
    const { value, page, isValid, isCircular } = makeData(converter.root(schema), converter.resolve, subject)
    if (isCircular) this.#warn(MADE_OF_ITSELF)
    if (!isValid)
      this.#warn('has a schema for which no valid data could be made. Give the response an example.')
    return { value, page }
  }

  /** The first of the values that the schema allows. */
  firstFitting(values: unknown[], schema: unknown): unknown {
    const converter = converterOf(this.#document)
    return firstFitting(values, converter.root(schema), converter.resolve)
  }
}
