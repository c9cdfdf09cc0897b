import type { MockRequest } from '@mockdock/core'
import type { ExactJson, Row, Store } from '@mockdock/core/adapter'
import { COLLECTION_SIZE, type Paging } from '@mockdock/data'
import { isRecord } from '../../schema/schema.ts'
import type { Api } from '../model/api.ts'
import type { Resource } from '../model/resource.ts'
import type { Role } from '../model/role.ts'
import { asType } from './fit.ts'
import { isSameKey } from './references.ts'
import { USUAL_ROWS } from './row-types.ts'
import type { Sessions } from './sessions.ts'
import { childrenOf, isFirstSight } from './show.ts'
import { Refusal } from './write.ts'

export interface Received {
  request: MockRequest
  /** With a form's fields in their schema's shape. */
  body: unknown
  paging: Paging | undefined
}

/** A parameter's value is of another type than the field that it names, so no row can have it. */
export class Unplaced extends Error {}

export const textsOf = (value: unknown): string[] =>
  [value]
    .flat()
    .flatMap((each) =>
      each == null || each === '' || typeof each === 'object' ? [] : String(each as string),
    )

/** Finds the rows that a request names in its path, query, body or token. */
export class RequestRows {
  readonly #api: Api
  readonly #role: Role
  readonly #store: Store
  readonly #json: ExactJson
  readonly #received: Received
  readonly #sessions: Sessions

  constructor(api: Api, role: Role, store: Store, json: ExactJson, received: Received, sessions: Sessions) {
    this.#api = api
    this.#role = role
    this.#store = store
    this.#json = json
    this.#received = received
    this.#sessions = sessions
  }

  get #resource(): Resource {
    return this.#role.resource!
  }

  /** The row's fields in the body. A client may leave out the wrapper. */
  get sent(): Row {
    const { body = {} } = this.#received
    const sent = (this.#role.input?.path ?? []).reduce(
      (value: any, name) => value?.[name] ?? value,
      body,
    ) as unknown
    if (!isRecord(sent) || ArrayBuffer.isView(sent)) throw new Unplaced()
    const holder = this.#role.input?.view.attributesName
    if (!holder) return sent
    // JSON:API's outer `type` and `relationships` are not fields of the row.
    const outer = holder === 'attributes' ? { id: sent.id } : { ...sent, [holder]: undefined }
    return { ...outer, ...(sent[holder] as Row) }
  }

  param(name: string): string | undefined {
    const { request, body } = this.#received
    const given: unknown =
      request.params[name] ??
      request.query[name] ??
      (isRecord(body) ? this.#json.exactAt(this.sent, name) : undefined)
    return given === 0 ? undefined : textsOf(given)[0]
  }

  /** The row that a parameter names. One that was never seen is made, with the fields of `given`. */
  #find(resource: Resource, by: string, param: string, given: Row = {}): Row {
    const text = this.param(param)
    const rows = this.#store.collection(resource.name)
    const isMe = text === 'me' && resource === this.#api.users
    const known = isMe
      ? this.#sessions.userOf(this.#received.request)
      : text === undefined
        ? undefined
        : rows.find(text, by)
    if (known) return known
    const value = asType(text, resource.field(by))
    if (value === undefined) throw new Unplaced()
    // As JSON, a long number keeps its digits.
    const exact =
      typeof value === 'number' && !Number.isSafeInteger(value)
        ? (this.#json.parse(`{${JSON.stringify(by)}:${text!.replace(/^0+/, '')}}`) as Row)
        : { [by]: value }
    const row = rows.findOrMake(this.#json.exactAt(exact, by), by, { ...given, ...exact })
    if (!row)
      throw new Refusal(
        [404, 410],
        `The ${resource.name} with the ${by} ${JSON.stringify(text)} has been deleted.`,
      )
    return row
  }

  /** The parent that the path names, and the field by which a row belongs to it. */
  scope(): { parent?: Row; fixed: Row } {
    const { scope } = this.#role
    if (!scope) return { fixed: {} }
    if (!scope.parent)
      return { fixed: { [scope.field]: asType(this.param(scope.param), this.#resource.field(scope.field)) } }
    const { resource, by } = scope.parent
    const parent = this.#find(resource, by, scope.param)
    return { parent, fixed: scope.isInParent ? {} : { [scope.field]: parent[resource.key] } }
  }

  row(): Row {
    const { row: naming, scope } = this.#role
    const resource = this.#resource
    const { request } = this.#received
    if (naming === 'path') {
      const keys = resource.queryKeys.map((name) => [name, asType(this.param(name), resource.field(name))])
      const given = Object.fromEntries(keys.filter(([, value]) => value !== undefined)) as Row
      const path = `/${Object.values({ ...request.params, ...given }).join('/')}`
      return this.#store.collection(resource.name).findOrMake(path, resource.key, given)!
    }
    if (typeof naming !== 'object') {
      const user = this.#sessions.userOf(request)
      if (!user) throw new Refusal([401, 404], 'The user who signed in has been deleted.')
      return user
    }
    const { parent, fixed } = this.scope()
    const row = this.#find(resource, naming.by, naming.param, fixed)
    // A row that no client has seen can still become this parent's, so that a deep link works.
    if (parent && resource.isNested && isFirstSight(this.#store, resource, row)) Object.assign(row, fixed)
    const isAnothers =
      parent &&
      !scope!.isInParent &&
      row[scope!.field] != null &&
      !isSameKey(row[scope!.field], fixed[scope!.field])
    if (isAnothers)
      throw new Refusal([404], `That ${resource.name} belongs to another ${scope!.parent!.resource.name}.`)
    return row
  }

  /** The rows under the path's parent. Nothing for all of them. */
  rowsInScope(): Row[] | undefined {
    const { scope } = this.#role
    if (!scope) return undefined
    const resource = this.#resource
    const rows = this.#store.collection(resource.name)
    const { parent, fixed } = this.scope()
    if (scope.isInParent)
      return ((parent![scope.field] ?? []) as unknown[])
        .map((key) => rows.find(key))
        .filter((row) => row !== undefined)
    const key = fixed[scope.field]
    if (key === undefined) throw new Unplaced()
    if (!parent && !resource.field(scope.field))
      return rows.rows.filter((row) => isSameKey(row[scope.field] ?? key, key))
    const isNew = parent && this.#store.collection(scope.parent!.resource.name).isCreated(parent)
    const count = this.#role.endpoint.isPaged && !resource.usage.isListed ? COLLECTION_SIZE : USUAL_ROWS
    return childrenOf(this.#store, resource, scope.field, key, isNew ? 0 : count)
  }
}
