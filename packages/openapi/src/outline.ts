import { entriesOf, isNode, listOf, type Document, type Node } from './document.ts'

/** What a schema allows, looking through its `$ref`s and unions. */
export class Outline {
  readonly parts: Node[]
  readonly #document: Document
  #fields: Map<string, unknown[]> | undefined

  constructor(document: Document, schemas: readonly unknown[]) {
    const parts = new Set(schemas.filter(isNode))
    for (const node of parts) {
      const members = [
        document.targetOf(node),
        ...['allOf', 'anyOf', 'oneOf'].flatMap((key) => listOf(node[key])),
      ]
      for (const member of members) if (isNode(member)) parts.add(member)
    }
    this.parts = [...parts]
    this.#document = document
  }

  allows(type: string): boolean {
    return this.parts.some(
      (node) =>
        [node.type].flat().includes(type) ||
        (node.type === undefined &&
          ((type === 'array' && node.items) || (type === 'object' && node.properties))),
    )
  }

  get allowsScalar(): boolean {
    return ['string', 'integer', 'number', 'boolean'].some((type) => this.allows(type))
  }

  get isBinary(): boolean {
    return this.parts.some(({ type, format }) => type === 'file' || format === 'binary')
  }

  get names(): string[] {
    return [...this.#declared().keys()]
  }

  get item(): Outline {
    return new Outline(
      this.#document,
      this.parts.map(({ items }) => items),
    )
  }

  declares(name: string): boolean {
    return this.#declared().has(name)
  }

  field(name: string): Outline {
    const schemas = this.#declared().get(name) ?? this.parts.map((node) => node.additionalProperties)
    return new Outline(this.#document, schemas)
  }

  #declared(): Map<string, unknown[]> {
    if (this.#fields) return this.#fields
    const fields = new Map<string, unknown[]>()
    for (const [name, schema] of this.parts.flatMap(({ properties }) => entriesOf(properties)))
      fields.set(name, [...(fields.get(name) ?? []), schema])
    return (this.#fields = fields)
  }
}

export function outlineOf(document: Document, schema: unknown): Outline {
  return new Outline(document, [schema])
}
