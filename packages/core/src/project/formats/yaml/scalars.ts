import type { DocumentEvent, ScalarEvent, Schema } from 'js-yaml'
import { exactNumber } from '../../../base/json/digits.ts'
import { hasLongRun, longDigitsOf } from '../../../base/json/number-spelling.ts'
import { yamlLibrary, type Fail } from './library.ts'

const STANDARD = 'tag:yaml.org,2002:'
const COLLECTION_TAGS = new Set(['map', 'seq', 'set', 'omap', 'pairs'].map((name) => STANDARD + name))
/** The library leaves some of these as text: those too large for a double, and `1e3` in YAML 1.1. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

type Tagged = Pick<ScalarEvent, 'tagStart' | 'tagEnd'>

/** What the scalars and tags of one document mean: YAML 1.2, unless it starts with `%YAML 1.1`. */
export class Scalars {
  readonly #yaml = yamlLibrary()
  readonly #text: string
  readonly #fail: Fail
  readonly #prefixes = new Map([['!!', STANDARD]])
  readonly #schema: Schema
  readonly #isLegacy: boolean

  constructor(text: string, { directives }: DocumentEvent, fail: Fail) {
    this.#text = text
    this.#fail = fail
    for (const each of directives) if (each.kind === 'tag') this.#prefixes.set(each.handle, each.prefix)
    this.#isLegacy = directives.some((each) => each.kind === 'yaml' && each.version === '1.1')
    this.#schema = this.#isLegacy ? this.#yaml.YAML11_SCHEMA : this.#yaml.CORE_SCHEMA
  }

  /** A long number comes as a value that `stringifyJson` writes in full. */
  read(event: ScalarEvent): unknown {
    const written = this.#yaml.getScalarValue(this.#text, event)
    if (event.tagStart >= 0) return this.#readTagged(event, written)
    if (event.style !== this.#yaml.SCALAR_STYLE.PLAIN) return written
    const { value } = this.#schema.resolveImplicitScalarTag(written)
    if (typeof value === 'number') return this.#exact(written, value)
    return DECIMAL.test(written) ? this.#exact(written, Number(written)) : value
  }

  checkCollectionTag(event: Tagged): void {
    const name = this.#tagOf(event)
    if (name !== '!' && !COLLECTION_TAGS.has(name)) this.#refuseTag(event)
  }

  #exact(written: string, rounded: unknown): unknown {
    const spelled = this.#isLegacy
      ? written.replaceAll('_', '').replace(/^([+-]?0)(?=[0-7]+$)/, '$1o')
      : written
    const digits = hasLongRun(spelled) ? longDigitsOf(spelled) : undefined
    return digits === undefined ? rounded : exactNumber(digits)
  }

  #readTagged(event: ScalarEvent, written: string): unknown {
    const name = this.#tagOf(event)
    if (name === '!') return written
    if (written === '' && COLLECTION_TAGS.has(name)) return null
    const tag = this.#schema.lookupScalarTag(name) ?? this.#yaml.YAML11_SCHEMA.lookupScalarTag(name)
    const value = (tag ?? this.#refuseTag(event)).resolve(written, true, name)
    if (value === this.#yaml.NOT_RESOLVED)
      this.#fail(`the value does not fit its tag ${this.#written(event)}. Remove the tag.`, event.tagStart)
    if (value instanceof Uint8Array) return Buffer.from(value)
    return typeof value === 'number' ? this.#exact(written, value) : value
  }

  #written({ tagStart, tagEnd }: Tagged): string {
    return this.#text.slice(tagStart, tagEnd)
  }

  #tagOf(event: Tagged): string {
    const written = this.#written(event)
    if (written === '!') return written
    if (written.startsWith('!<')) return written.slice(2, -1)
    return written.replace(/^!(?:[\w-]*!)?/, (handle) => this.#prefixes.get(handle) ?? handle)
  }

  #refuseTag(event: Tagged): never {
    const message = `YAML reads ${this.#written(event)} as a tag, which is not known. Put the value in quotes.`
    return this.#fail(message, event.tagStart)
  }
}
