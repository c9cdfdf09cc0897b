import type { MockRequest } from '@mockdock/core'
import type { ContractSettings, RowType, Store } from '@mockdock/core/adapter'
import { hashOf, pagingNames } from '@mockdock/data'
import { readBody } from '../contract-checks.ts'
import type { Document } from '../document.ts'
import { bareType, isJsonType, type Media, type OperationModel } from '../operation-model.ts'
import { pagingOf } from '../request-paging.ts'
import type { Responder } from '../responder.ts'
import { converterOf } from '../schemas.ts'
import { endpointOf, type Endpoint } from './model/endpoint.ts'
import { findRoles, type Api } from './model/find-roles.ts'
import { describeRole, type Role } from './model/role.ts'
import { View } from './model/view.ts'
import { Call, Unplaced, type Outcome } from './run/call.ts'
import { rowTypeOf } from './run/row-types.ts'
import { SESSION_TYPE, SESSIONS } from './run/sessions.ts'
import { Refusal } from './run/write.ts'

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

/** Makes a document's operations act on rows. It works out what they do when it is first asked. */
export class Backend {
  readonly #document: Document
  readonly #corrections: NonNullable<ContractSettings['operations']>
  readonly #operations: Operation[] = []
  readonly #types = new Map<string, RowType>([[SESSIONS, SESSION_TYPE]])
  #found: { api: Api; roles: Map<Operation, Role | undefined> } | undefined

  constructor(document: Document, { operations = {} }: ContractSettings) {
    this.#document = document
    this.#corrections = operations
  }

  add(operation: Operation): void {
    this.#operations.push(operation)
  }

  /** Reports what is wrong with the `operations` option, once all operations are added. */
  checkCorrections(): void {
    const { source } = this.#document
    const known = new Set(
      this.#operations.flatMap(({ method, path, operationId }) => [`${method} ${path}`, operationId]),
    )
    for (const name of Object.keys(this.#corrections)) {
      if (known.has(name)) this.#analyse()
      else
        source.report(
          'warn',
          `has no operation ${JSON.stringify(name)}, which openapi.operations names. Write its operationId, or its method and path, as in "POST /boats/{id}".`,
          source.file,
        )
    }
  }

  readonly rowType = (name: string): RowType | undefined => {
    const resource = this.#types.has(name)
      ? undefined
      : this.#analyse().api.resources.find((each) => each.name === name)
    if (resource)
      this.#types.set(
        name,
        rowTypeOf(resource, (text) => String(hashOf(text))),
      )
    return this.#types.get(name)
  }

  /** What an operation was taken for. */
  describe(operation: Operation): string {
    const role = this.#analyse().roles.get(operation)
    const { hasExample } = operation.responder
    if (!role || (hasExample && /^(?:list|read|me|values)$/.test(role.kind)))
      return hasExample ? 'sends its example' : 'sends a fixed answer'
    return describeRole(role) + (hasExample ? ', and sends its example' : '')
  }

  /** Does to the rows what the operation stands for. Nothing if it has no role, or none for this request. */
  run(
    operation: Operation,
    request: MockRequest,
    store: Store,
  ): Outcome | Refusal | undefined | Promise<Outcome | Refusal | undefined> {
    const { api, roles } = this.#analyse()
    const role = roles.get(operation)
    if (!role) return undefined
    const document = this.#document
    const call = (body: unknown): Outcome | Refusal | undefined => {
      const paging = role.kind === 'list' ? pagingOf(document, operation.model, request) : undefined
      try {
        return new Call(api, role, store, document.source.json, { request, body, paging }).run()
      } catch (error) {
        if (error instanceof Refusal) return error
        if (error instanceof Unplaced) return undefined
        throw error
      }
    }
    return request.body === undefined
      ? call(undefined)
      : readBody(document, operation.model, request).then(call)
  }

  #endpointOf({ method, path, operationId, model, responder }: Operation): Endpoint {
    const viewOf = (schema: unknown, direction: 'request' | 'response'): View | undefined => {
      const converter = converterOf(this.#document, direction)
      return schema === undefined ? undefined : View.of([converter.root(schema)], converter.resolve)
    }
    const query = new Map<string, View>()
    for (const { name, schema = {}, style } of model.parameters.filter((each) => each.in === 'query')) {
      const view = viewOf(schema, 'request')!
      if (!view.isRecord) query.set(name, view)
      for (const field of view.names)
        query.set(style === 'deepObject' ? `${name}[${field}]` : field, view.field(field))
    }
    const request = viewOf(schemaOf(model.body?.content), 'request')
    const { status, response } = responder.usual
    const isPaged = pagingNames([...query.keys(), ...(request?.names ?? [])]).length > 0
    const body = status < 300 ? viewOf(schemaOf(response?.content), 'response') : undefined
    return endpointOf({ method, path, operationId, model, status, request, response: body, query, isPaged })
  }

  #analyse(): { api: Api; roles: Map<Operation, Role | undefined> } {
    if (this.#found) return this.#found
    const operations = new Map<Endpoint, Operation>()
    for (const operation of this.#operations) {
      try {
        operations.set(this.#endpointOf(operation), operation)
      } catch (error) {
        // Thousands of `$ref`s in a row overflow the stack. The operation's own answer tells of that.
        if (!(error instanceof RangeError)) throw error
      }
    }
    const api = findRoles(
      [...operations.keys()],
      ({ method, path, operationId }) =>
        [`${method} ${path}`, String(operationId)]
          .filter((name) => Object.hasOwn(this.#corrections, name))
          .map((name) => this.#corrections[name])[0],
      (endpoint, message) => operations.get(endpoint)!.warn(message),
    )
    const roles = new Map(
      [...operations].map(([endpoint, operation]) => [operation, api.roles.get(endpoint)]),
    )
    return (this.#found = { api, roles })
  }
}
