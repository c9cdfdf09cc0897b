import { rotated } from '@mockdock/data'
import { Shape } from '../../made/shape.ts'
import type { Resolve, Schema } from '../../schema/schema.ts'

const ACROSS_FIELDS = [
  'oneOf',
  'anyOf',
  'if',
  'not',
  'dependentRequired',
  'dependentSchemas',
  'minProperties',
  'maxProperties',
  'enum',
  'const',
]

const RESOURCE_OBJECT = /^(?:id|type|attributes|relationships|links|meta)$/

const views = new WeakMap<Schema, View>()

/** A schema as a way to show a value: its type and fields, seen through `$ref`s and "or null". */
export class View {
  /** All that a value must fit. */
  readonly shape: Shape
  /** With the first branch of each union picked. */
  readonly main: Shape
  /** Of a union that is more than "or null". */
  readonly #branches: Shape[] = []
  readonly resolve: Resolve
  readonly #fields = new Map<string, View>()
  readonly #isLiteral: boolean
  #literal: View | undefined
  #names: string[] | undefined
  #branchViews: View[] | undefined
  #required: Set<string> | undefined
  #item: View | undefined
  #hasRulesAcrossFields: boolean | undefined

  static of(schemas: (Schema | boolean)[], resolve: Resolve): View {
    const [only] = schemas
    if (schemas.length !== 1 || typeof only !== 'object')
      return new View(new Shape(schemas, resolve), resolve)
    if (!views.has(only)) views.set(only, new View(new Shape(schemas, resolve), resolve))
    return views.get(only)!
  }

  private constructor(shape: Shape, resolve: Resolve, isLiteral = false) {
    this.#isLiteral = isLiteral
    this.shape = this.main = shape
    this.resolve = resolve
    while (this.main.choices.length > 0) {
      const all = this.main.choices[0]!.branches.map((branch) => new Shape([branch], resolve, this.main))
      const real = all.filter(({ types }) => types[0] !== 'null')
      if (real.length > 1 && this.#branches.length === 0) this.#branches = real
      this.main = real[0] ?? all[0]!
    }
  }

  /** The name that the document gives the schema. */
  get name(): string | undefined {
    return (this.shape.all('refName').at(-1) ?? this.main.all('refName').at(-1)) as string | undefined
  }

  get type(): string | undefined {
    return this.main.types[0]
  }

  get isList(): boolean {
    return this.type === 'array'
  }

  /** An object with declared fields. */
  get isRecord(): boolean {
    return this.type === 'object' && this.names.length > 0
  }

  get isScalar(): boolean {
    return !this.isList && this.type !== 'object'
  }

  /** JSON:API keeps a row's fields in `attributes`, and Kubernetes its name and times in `metadata`. */
  get attributesName(): string | undefined {
    const { fieldNames } = this.main
    if (this.#isLiteral) return undefined
    const inner = (name: string): string[] =>
      fieldNames.includes(name) ? this.literal.field(name).main.fieldNames : []
    if (fieldNames.includes('apiVersion') && inner('metadata').includes('name')) return 'metadata'
    const isResourceObject = fieldNames.every((name) => RESOURCE_OBJECT.test(name))
    return isResourceObject && inner('attributes').length > 0 ? 'attributes' : undefined
  }

  /** Its fields count as the row's own. */
  get attributes(): View | undefined {
    const name = this.attributesName
    return name === undefined ? undefined : this.literal.field(name).literal
  }

  /** With `attributes` as a field like any other. */
  get literal(): View {
    return this.#isLiteral ? this : (this.#literal ??= new View(this.shape, this.resolve, true))
  }

  get names(): string[] {
    const { fieldNames } = this.main
    return (this.#names ??= this.attributes
      ? [...new Set([...fieldNames.filter((name) => name !== this.attributesName), ...this.attributes.names])]
      : fieldNames)
  }

  get branches(): View[] {
    return (this.#branchViews ??= this.#branches.map((shape) => new View(shape, this.resolve)))
  }

  get item(): View {
    return (this.#item ??= View.of(this.main.item(0), this.resolve))
  }

  /** Itself, or its items if it is a list. */
  get single(): View {
    return this.isList ? this.item : this
  }

  get required(): Set<string> {
    return (this.#required ??= new Set([
      ...this.main.all('required').flat(),
      ...(this.attributes?.required ?? []),
    ]))
  }

  /** Whether fields that each fit may not fit together. */
  get hasRulesAcrossFields(): boolean {
    return (this.#hasRulesAcrossFields ??= ACROSS_FIELDS.some((keyword) => this.main.all(keyword).length > 0))
  }

  field(name: string): View {
    if (!this.#fields.has(name))
      this.#fields.set(
        name,
        this.attributes?.names.includes(name)
          ? this.attributes.field(name)
          : View.of(this.main.field(name), this.resolve),
      )
    return this.#fields.get(name)!
  }

  /** The branch of a union that a row belongs to. `seed` decides where its fields do not. */
  branchFor(row: Record<string, unknown>, seed: number): View {
    if (this.#branches.length === 0) return this
    const scoreOf = (branch: View): number =>
      branch.names.reduce((score, name) => {
        if (row[name] === undefined) return score
        return branch.field(name).main.listed?.includes(row[name]) === false ? -Infinity : score + 1
      }, 0)
    const records = rotated(
      this.branches.filter(({ isRecord }) => isRecord),
      seed,
    )
    return records.reduce((best, each) => (scoreOf(each) > scoreOf(best) ? each : best), records[0] ?? this)
  }
}

/** The fields of all its branches. */
export function allNames(view: View): string[] {
  if (view.branches.length === 0) return view.names
  return [...new Set([view, ...view.branches].flatMap(({ names }) => names))]
}
