import type { Document } from './document.ts'
import type { Validate } from './faults.ts'
import { Converter, toJsonSchema, type Direction } from './json-schema.ts'
import type { Made, Subject } from './made/index.ts'
import type { Schema } from './made/schema.ts'

export type { Subject }

export type LoadValidator = () => Promise<{
  /** `asText` is for parameters and forms, where `"7"` is a fine integer. A schema that cannot be used checks nothing. */
  compileValidator(
    this: void,
    schema: Schema,
    asText: boolean,
    onUnusable: (error: unknown) => void,
  ): Validate
}>

/** One for each document, since the operations of a large API all reach the same schemas. */
const converters = new WeakMap<Document, Converter>()

/** Validators and samples for one operation. The libraries behind them load with the first request. */
export class Schemas {
  readonly #document: Document
  readonly #warn: (message: string) => void
  readonly #validators = new Map<unknown, Partial<Record<string, Validate>>>()
  readonly #loadValidator: LoadValidator

  constructor(document: Document, warn: (message: string) => void, loadValidator: LoadValidator) {
    this.#loadValidator = loadValidator
    this.#document = document
    this.#warn = warn
  }

  async validator(schema: unknown, direction: Direction, asText = false): Promise<Validate> {
    const known = this.#validators.get(schema) ?? {}
    this.#validators.set(schema, known)
    const key = `${direction} ${asText}`
    if (known[key]) return known[key]
    const { compileValidator } = await this.#loadValidator()
    return (known[key] ??= compileValidator(
      toJsonSchema(this.#document, schema, direction, asText),
      asText,
      (error) => this.#warn(`has a schema that cannot be checked: ${(error as Error).message}.`),
    ))
  }

  async sample(schema: unknown, subject: Subject): Promise<Pick<Made, 'value' | 'page'>> {
    const { makeData } = await import('./made/index.ts')
    const converter = this.#converter()
    const { value, page, isValid, isCircular } = makeData(
      converter.convert(schema),
      converter.resolve,
      subject,
    )
    if (isCircular) this.#warn('has a schema that cannot be checked: it is made of itself.')
    if (!isValid)
      this.#warn('has a schema for which no valid data could be made. Give the response an example.')
    return { value, page }
  }

  /** The first of the values that the schema allows. */
  async firstFitting(values: unknown[], schema: unknown): Promise<unknown> {
    const { firstFitting } = await import('./made/index.ts')
    const converter = this.#converter()
    return firstFitting(values, converter.convert(schema ?? {}), converter.resolve)
  }

  #converter(): Converter {
    const converter = converters.get(this.#document) ?? new Converter(this.#document, 'response', false)
    converters.set(this.#document, converter)
    return converter
  }
}
