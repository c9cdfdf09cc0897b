import { pagingNames } from '@mockdock/data'
import type { Document } from '../../document.ts'
import type { Direction } from '../../json-schema.ts'
import { bareType, isJsonType, type Media, type OperationModel } from '../../operation-model.ts'
import type { Responder } from '../../responder.ts'
import { converterOf } from '../../schemas.ts'
import { View } from './view.ts'

export interface Operation {
  method: string
  path: string
  operationId: unknown
  model: OperationModel
  responder: Responder
  warn(this: void, message: string): void
}

/** JSON if there is any. */
function schemaOf(content: ReadonlyMap<string, Media> = new Map()): unknown {
  const typed = [...content].filter(([, { schema }]) => schema !== undefined)
  return (
    typed.find(([type]) => bareType(type) === 'application/json') ??
    typed.find(([type]) => isJsonType(type)) ??
    typed[0]
  )?.[1].schema
}

/** An operation as the document declares it. Each of its schemas is read when it is first asked for. */
export class Declared {
  readonly operation: Operation
  readonly method: string
  readonly path: string
  readonly #document: Document
  #query: Map<string, View> | undefined

  constructor(document: Document, operation: Operation) {
    this.#document = document
    this.operation = operation
    this.method = operation.method
    this.path = operation.path
  }

  /** The usual one. */
  get status(): number {
    return this.operation.responder.usual.status
  }

  get response(): View | undefined {
    const { status, response } = this.operation.responder.usual
    return status < 300 ? this.#viewOf(schemaOf(response?.content), 'response') : undefined
  }

  get request(): View | undefined {
    return this.#viewOf(schemaOf(this.operation.model.body?.content), 'request')
  }

  /** The query's parameters, with the fields of those that are objects. */
  get query(): Map<string, View> {
    if (this.#query) return this.#query
    const query = new Map<string, View>()
    for (const { name, schema = {}, style, in: place } of this.operation.model.parameters) {
      const view = place === 'query' && this.#viewOf(schema, 'request')
      if (!view) continue
      if (!view.isRecord) query.set(name, view)
      for (const field of view.names)
        query.set(style === 'deepObject' ? `${name}[${field}]` : field, view.field(field))
    }
    return (this.#query = query)
  }

  get isPaged(): boolean {
    return pagingNames([...this.query.keys(), ...(this.request?.names ?? [])]).length > 0
  }

  #viewOf(schema: unknown, direction: Direction): View | undefined {
    const converter = converterOf(this.#document, direction)
    try {
      return schema === undefined ? undefined : View.of([converter.root(schema)], converter.resolve)
    } catch (error) {
      // Thousands of `$ref`s in a row overflow the stack. The operation's own answer tells of that.
      if (error instanceof RangeError) return undefined
      throw error
    }
  }
}
