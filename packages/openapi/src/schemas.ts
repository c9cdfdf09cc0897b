import type { Document } from './document.ts'
import { toJsonSchema, type Direction } from './json-schema.ts'
import type { Subject } from './plausible.ts'
import type { Validate } from './validator.ts'

export type { Subject }

/** Validators and samples for one operation. The libraries behind them load with the first request. */
export class Schemas {
  readonly #document: Document
  readonly #warn: (message: string) => void
  readonly #validators = new Map<unknown, Partial<Record<string, Promise<Validate>>>>()

  constructor(document: Document, warn: (message: string) => void) {
    this.#document = document
    this.#warn = warn
  }

  validator(schema: unknown, direction: Direction, asText = false): Promise<Validate> {
    const known = this.#validators.get(schema) ?? {}
    this.#validators.set(schema, known)
    return (known[`${direction} ${asText}`] ??= import('./validator.ts').then(({ compileValidator }) =>
      compileValidator(toJsonSchema(this.#document, schema, direction, asText), asText, (error) =>
        this.#warn(`has a schema that cannot be checked: ${(error as Error).message}.`),
      ),
    ))
  }

  async sample(schema: unknown, subject: Subject): Promise<unknown> {
    const [{ sample }, validate] = await Promise.all([
      import('./sample.ts'),
      this.validator(schema, 'response'),
    ])
    const { value, isValid } = sample(toJsonSchema(this.#document, schema, 'response'), validate, subject)
    if (!isValid)
      this.#warn('has a schema for which no valid data could be made. Give the response an example.')
    return value
  }
}
