import { schemasOfField, type Resolve, type Schema } from '../schema/schema.ts'

export interface Choice {
  branches: (Schema | boolean)[]
  isExclusive: boolean
}

const HINTS: [type: string, keywords: string[]][] = [
  ['object', ['properties', 'required', 'additionalProperties', 'patternProperties', 'minProperties']],
  ['array', ['items', 'prefixItems', 'contains', 'minItems']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
  ['string', ['pattern', 'format', 'minLength', 'maxLength']],
]

function choicesOf({ oneOf, anyOf, if: condition, then = true, else: otherwise = true }: Schema): Choice[] {
  const cases = condition !== undefined && [{ allOf: [condition, then] }, otherwise, then]
  return [oneOf, anyOf, cases].flatMap((branches, index) =>
    branches ? { branches, isExclusive: index === 0 } : [],
  )
}

/** All that one value must fit: its schemas with their `$ref`s and `allOf`s opened, each only once. */
export class Shape {
  readonly schemas: (Schema | boolean)[]
  /** A base comes before what extends it. */
  readonly parts: Schema[]
  /** The unions for which no branch has been picked. */
  readonly choices: Choice[]
  #types: string[] | undefined
  #fieldNames: string[] | undefined

  /** `picking` is the shape whose first choice these schemas settle. */
  constructor(schemas: (Schema | boolean)[], resolve: Resolve, picking?: Shape) {
    this.schemas = [...(picking?.schemas ?? []), ...schemas]
    this.parts = [...(picking?.parts ?? [])]
    this.choices = picking?.choices.slice(1) ?? []
    const seen = new Set(this.parts)
    for (const schema of schemas) this.#add(schema, resolve, seen)
  }

  #add(schema: Schema | boolean, resolve: Resolve, seen: Set<Schema>): void {
    if (schema === false) this.parts.push({ type: [] })
    if (typeof schema === 'boolean' || seen.has(schema)) return
    seen.add(schema)
    if (schema.$ref) this.#add(resolve(schema.$ref), resolve, seen)
    for (const part of schema.allOf ?? []) this.#add(part, resolve, seen)
    this.parts.push(schema)
    if (schema.oneOf || schema.anyOf || schema.if) this.choices.push(...choicesOf(schema))
  }

  all(keyword: string): any[] {
    const values = []
    for (const part of this.parts) if (part[keyword] !== undefined) values.push(part[keyword])
    return values
  }

  /** The tightest of the lower bounds that a keyword sets. */
  floor(keyword: string, otherwise = 0): number {
    return Math.max(otherwise, ...this.all(keyword))
  }

  ceiling(keyword: string): number {
    return Math.min(...this.all(keyword))
  }

  /** The most specific first. */
  get examples(): unknown[] {
    return this.all('examples').reverse().flat()
  }

  /** The values of a `const` or an `enum`. */
  get listed(): unknown[] | undefined {
    const fixed = this.all('const')
    return fixed.length > 0 ? fixed : this.all('enum').at(-1)
  }

  /** The types that every part allows, with `null` last. `any` when nothing is said. */
  get types(): string[] {
    return (this.#types ??= this.#allowedTypes())
  }

  #allowedTypes(): string[] {
    const lists: string[][] = this.all('type').map((type) => [type].flat())
    if (lists.length === 0)
      return [HINTS.find(([, keywords]) => keywords.some((each) => this.all(each).length > 0))?.[0] ?? 'any']
    const isAllowed = (type: string): boolean =>
      lists.every((list) => list.includes(type) || (type === 'integer' && list.includes('number')))
    return [...new Set(lists.flat())]
      .filter(isAllowed)
      .sort((a, b) => Number(a === 'null') - Number(b === 'null'))
  }

  get fieldNames(): string[] {
    if (this.#fieldNames) return this.#fieldNames
    const hidden = this.all('hidden').flat()
    const names = [...this.all('properties').flatMap(Object.keys), ...this.all('required').flat()]
    return (this.#fieldNames = [...new Set<string>(names)].filter((name) => !hidden.includes(name)))
  }

  field(name: string): (Schema | boolean)[] {
    return this.parts.flatMap((part) => schemasOfField(part, name))
  }

  item(index: number): (Schema | boolean)[] {
    return this.parts.flatMap(({ prefixItems, items }) => prefixItems?.[index] ?? items ?? [])
  }
}
