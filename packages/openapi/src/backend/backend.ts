import type { MockRequest } from '@mockdock/core'
import type { ContractSettings, OperationRole, RowType, Store } from '@mockdock/core/adapter'
import { hashOf } from '@mockdock/data'
import { readBody } from '../contract-checks.ts'
import type { Document } from '../document.ts'
import { pagingOf } from '../request-paging.ts'
import { accountKindOf } from './model/accounts.ts'
import { Api } from './model/api.ts'
import type { Operation } from './model/declared.ts'
import { Endpoint } from './model/endpoint.ts'
import { describeRole, type Role } from './model/role.ts'
import type { Outcome } from './run/answer.ts'
import { Call } from './run/call.ts'
import { Unplaced } from './run/request-rows.ts'
import { rowTypeOf } from './run/row-types.ts'
import { SESSION_TYPE, SESSIONS } from './run/sessions.ts'
import { Refusal } from './run/write.ts'

/** Makes a document's operations act on rows. It works out what they do when it is first asked. */
export class Backend {
  readonly #document: Document
  readonly #corrections: NonNullable<ContractSettings['operations']>
  readonly #operations: Operation[] = []
  readonly #types = new Map<string, RowType>([[SESSIONS, SESSION_TYPE]])
  readonly #endpoints = new Map<Operation, Endpoint>()
  #api: Api | undefined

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
      : this.#analyse().resources.find((each) => each.name === name)
    if (resource)
      this.#types.set(
        name,
        rowTypeOf(resource, (text) => String(hashOf(text))),
      )
    return this.#types.get(name)
  }

  /** What an operation was taken for. */
  describe(operation: Operation): string {
    const role = this.#roleOf(operation)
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
    const role = this.#roleOf(operation)
    if (!role) return undefined
    const document = this.#document
    const call = (body: unknown): Outcome | Refusal | undefined => {
      const paging = role.kind === 'list' ? pagingOf(document, operation.model, request) : undefined
      try {
        return new Call(this.#analyse(), role, store, document.source.json, { request, body, paging }).run()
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

  #endpointOf(operation: Operation): Endpoint {
    if (!this.#endpoints.has(operation))
      this.#endpoints.set(operation, new Endpoint(this.#document, operation))
    return this.#endpoints.get(operation)!
  }

  #correctionOf({ method, path, operationId }: Operation): OperationRole | false | undefined {
    const name = [`${method} ${path}`, String(operationId)].find((each) =>
      Object.hasOwn(this.#corrections, each),
    )
    return name === undefined ? undefined : this.#corrections[name]
  }

  #roleOf(operation: Operation): Role | undefined {
    const endpoint = this.#endpointOf(operation)
    // A health check or a download needs nothing of the rest of the document.
    const showsNothing = this.#api === undefined && endpoint.verb === 'GET' && !endpoint.response
    return showsNothing && !accountKindOf(endpoint) ? undefined : this.#analyse().roleOf(endpoint)
  }

  #analyse(): Api {
    return (this.#api ??= new Api(
      this.#operations.map((operation) => this.#endpointOf(operation)),
      ({ operation }) => this.#correctionOf(operation),
      ({ operation }, message) => operation.warn(message),
    ))
  }
}
