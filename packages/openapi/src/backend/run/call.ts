import type { MockRequest } from '@mockdock/core'
import type { ExactJson, Row, Store } from '@mockdock/core/adapter'
import {
  askedPage,
  COLLECTION_SIZE,
  firstPageOf,
  keyOf,
  onlyPage,
  type Page,
  type Paging,
} from '@mockdock/data'
import { makeData, type Given } from '../../made/index.ts'
import { offsetAfter } from '../../made/list.ts'
import { isRecord } from '../../schema/schema.ts'
import { holds, TOKEN } from '../model/accounts.ts'
import type { Api } from '../model/api.ts'
import { IDENTITY, spelledAs, withoutId } from '../model/names.ts'
import type { Payload } from '../model/payload.ts'
import type { Resource } from '../model/resource.ts'
import type { Role } from '../model/role.ts'
import type { View } from '../model/view.ts'
import { asType, fits } from './fit.ts'
import { queryOf, valuesOf } from './list.ts'
import { deleteRow, isSameKey, rowNamedBy } from './references.ts'
import { USUAL_ROWS } from './row-types.ts'
import { Sessions, TOKEN_SECONDS } from './sessions.ts'
import { childrenOf, isFirstSight, Presenter } from './show.ts'
import { Refusal, Writer } from './write.ts'

/** What the rows say of an answer. The rest of it is made from the response's schema. */
export interface Outcome {
  value?: unknown
  page?: Page
  /** The key of a new row, for `Location`. */
  created?: unknown
  token?: string
}

export interface Received {
  request: MockRequest
  /** With a form's fields in their schema's shape. */
  body: unknown
  paging: Paging | undefined
}

/** A parameter's value is of another type than the field that it names, so no row can have it. */
export class Unplaced extends Error {}

const textsOf = (value: unknown): string[] =>
  [value]
    .flat()
    .flatMap((each) =>
      each == null || each === '' || typeof each === 'object' ? [] : String(each as string),
    )

/** One request to an operation that has a role. */
export class Call {
  readonly #api: Api
  readonly #role: Role
  readonly #store: Store
  readonly #json: ExactJson
  readonly #received: Received
  readonly #presenter: Presenter
  readonly #sessions: Sessions

  constructor(api: Api, role: Role, store: Store, json: ExactJson, received: Received) {
    this.#api = api
    this.#role = role
    this.#store = store
    this.#json = json
    this.#received = received
    this.#presenter = new Presenter(store, json)
    this.#sessions = new Sessions(store, api.users)
  }

  get #resource(): Resource {
    return this.#role.resource!
  }

  get #writer(): Writer {
    return new Writer(this.#store, this.#api.resources, this.#json)
  }

  /** The row's fields in the body. A client may leave out the wrapper. */
  get #sent(): Row {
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

  /** Throws a `Refusal` or an `Unplaced`. */
  run(): Outcome {
    const { kind, effect, field, output, row: naming } = this.#role
    const { request, body } = this.#received
    if (kind === 'list') return this.#list()
    if (kind === 'values')
      return this.#answer(
        output,
        valuesOf(this.#store.collection(this.#resource.name).rows, field!).filter((each) =>
          fits(each, output!.view.item),
        ),
      )
    if (kind === 'signIn') return this.#signedIn(this.#sessions.signIn(body))
    if (kind === 'refresh') return this.#signedIn(this.#sessions.userOf(request))
    if (kind === 'signUp') return this.#signedIn(this.#create())
    if (kind === 'signOut') {
      this.#sessions.signOut(request)
      return {}
    }
    if (
      kind === 'create' ||
      (kind === 'save' && !(typeof naming === 'object' && this.#param(naming.param)))
    ) {
      const row = this.#create()
      return { ...(output ? this.#shown(row) : this.#keyAlone(row)), created: row[this.#resource.key] }
    }
    const row = this.#row()
    if (kind === 'delete') return this.#delete(row)
    if (field) return this.#related(row, field)
    if (kind === 'action' && effect) this.#writer.act(this.#resource, row, effect, body)
    if (kind === 'replace' || kind === 'update' || kind === 'save') this.#update(row)
    return naming === 'me' && holds(output?.view, TOKEN, 0)
      ? this.#signedIn(row, this.#sessions.tokenOf(request))
      : this.#shown(row)
  }

  #param(name: string): string | undefined {
    const { request, body } = this.#received
    const given: unknown =
      request.params[name] ??
      request.query[name] ??
      (isRecord(body) ? this.#json.exactAt(this.#sent, name) : undefined)
    return given === 0 ? undefined : textsOf(given)[0]
  }

  /** The row that a parameter names. One that was never seen is made, with the fields of `given`. */
  #find(resource: Resource, by: string, param: string, given: Row = {}): Row {
    const text = this.#param(param)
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
  #scope(): { parent?: Row; fixed: Row } {
    const { scope } = this.#role
    if (!scope) return { fixed: {} }
    if (!scope.parent)
      return { fixed: { [scope.field]: asType(this.#param(scope.param), this.#resource.field(scope.field)) } }
    const { resource, by } = scope.parent
    const parent = this.#find(resource, by, scope.param)
    return { parent, fixed: scope.isInParent ? {} : { [scope.field]: parent[resource.key] } }
  }

  #row(): Row {
    const { row: naming, scope } = this.#role
    const resource = this.#resource
    const { request } = this.#received
    if (naming === 'path') {
      const keys = resource.queryKeys.map((name) => [name, asType(this.#param(name), resource.field(name))])
      const given = Object.fromEntries(keys.filter(([, value]) => value !== undefined)) as Row
      const path = `/${Object.values({ ...request.params, ...given }).join('/')}`
      return this.#store.collection(resource.name).findOrMake(path, resource.key, given)!
    }
    if (typeof naming !== 'object') {
      const user = this.#sessions.userOf(request)
      if (!user) throw new Refusal([401, 404], 'The user who signed in has been deleted.')
      return user
    }
    const { parent, fixed } = this.#scope()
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

  #create(): Row {
    const { endpoint, scope, input } = this.#role
    const { parent, fixed } = this.#scope()
    const author = (target: Resource): unknown =>
      target === this.#api.users ? this.#sessions.userOf(this.#received.request)?.[target.key] : undefined
    const resource = this.#resource
    // An upload sends none of the row's fields.
    const sent = endpoint.request && !input ? {} : this.#sent
    // A body such as `{ labelId: 7 }` puts a row that exists on the parent's list.
    const named = scope?.isInParent
      ? Object.keys(sent).find((name) => resource.isCalled(withoutId(name) ?? ''))
      : undefined
    const row =
      (named && rowNamedBy(this.#store, resource, sent[named])) ||
      this.#writer.create(resource, sent, input?.view, fixed, author)
    if (scope?.isInParent)
      parent![scope.field] = [...new Set([parent![scope.field] ?? [], row[resource.key]].flat())]
    return row
  }

  #update(row: Row): void {
    const { kind, input } = this.#role
    this.#writer.update(
      this.#resource,
      row,
      this.#sent,
      input?.view,
      kind === 'replace' && input !== undefined,
    )
  }

  #delete(row: Row): Outcome {
    const { scope } = this.#role
    const outcome = this.#shown(row)
    const { parent } = this.#scope()
    if (scope?.isInParent)
      parent![scope.field] = [parent![scope.field]]
        .flat()
        .filter((key) => !isSameKey(key, row[this.#resource.key]))
    else deleteRow(this.#store, this.#api.resources, this.#resource, row)
    return outcome
  }

  #related(row: Row, field: string): Outcome {
    const { output } = this.#role
    const link = this.#resource.links.get(field)
    if (!link) return fits(row[field], output!.view) ? this.#answer(output, row[field]) : {}
    const found =
      row[link.field] == null
        ? undefined
        : this.#store.collection(link.target.name).findOrMake(row[link.field])
    if (!found) throw new Refusal([404], `That ${this.#resource.name} has no ${field}.`)
    return this.#answer(output, this.#presenter.show(link.target, found, output!.view))
  }

  /** The rows under the path's parent. Nothing for all of them. */
  #rowsInScope(): Row[] | undefined {
    const { scope } = this.#role
    if (!scope) return undefined
    const resource = this.#resource
    const rows = this.#store.collection(resource.name)
    const { parent, fixed } = this.#scope()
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

  #list(): Outcome {
    const { endpoint, output } = this.#role
    const { request, body, paging } = this.#received
    const resource = this.#resource
    const collection = this.#store.collection(resource.name)
    const params = new Map(
      [...endpoint.query.keys()].map((name) => [
        name,
        textsOf(request.query[name] ?? request.query[`${name}[]`]),
      ]),
    )
    if (endpoint.param) params.set(endpoint.param, textsOf(request.params[endpoint.param]))
    for (const name of isRecord(body) ? (endpoint.request?.names ?? []) : [])
      params.set(name, textsOf((body as Row)[name]))
    const scoped = this.#rowsInScope()
    const query = queryOf(this.#store, resource, params)
    // Only the rows of the page are completed, unless all must be looked at.
    const rows = query ? collection.select(query, scoped) : (scoped ?? collection)
    const { path, view } = output!
    const holder = path.slice(0, -1).reduce((outer, name) => outer.field(name), endpoint.response!)
    const base = firstPageOf([...holder.names, ...path], paging)
    const idAt = (index: number): unknown => rows.slice(index, index + 1)[0]?.[resource.key]
    const most = view.main.ceiling('maxItems')
    const pageAt = (offset?: number): Page =>
      askedPage(paging!, base, offset, { least: 0, most, rows: rows.length })
    const after =
      paging?.cursor === undefined ? undefined : offsetAfter(idAt, paging.cursor, pageAt().size, rows.length)
    const page = {
      ...(paging ? pageAt(after) : onlyPage(Math.min(rows.length, most), base)),
      name: path.at(-1),
      idAt,
      isStored: true,
    }
    const shown = rows
      .slice(page.offset, page.offset + page.rows)
      .map((row) => this.#presenter.show(resource, row, view.item))
    const hasBounds = view.main.floor('minItems') > 0 || view.main.all('uniqueItems').length > 0
    if (hasBounds && !fits(shown, view) && shown.length > 0 && !query) throw new Unplaced()
    return this.#answer(output, shown, page)
  }

  #shown(row: Row): Outcome {
    const { output } = this.#role
    return output ? this.#answer(output, this.#presenter.show(this.#resource, row, output.view)) : {}
  }

  /** For an answer that is the new row's id, bare or in an envelope. */
  #keyAlone(row: Row): Outcome {
    const { response } = this.#role.endpoint
    const key = row[this.#resource.key]
    const name = response?.isRecord ? spelledAs('data', response.names) : undefined
    const view = name ? response!.field(name) : response
    const isKey = view?.type === 'integer' || (view?.type === 'string' && typeof key === 'string')
    return isKey && fits(key, view) ? this.#answer({ path: name ? [name] : [], view }, key) : {}
  }

  /** Puts the payload into its wrappers, whose other fields are made. */
  #answer(output: Payload | undefined, payload: unknown, page?: Page): Outcome {
    const given = output!.path.reduceRight((inner, name) => new Map([[name, inner]]), payload)
    return { value: given instanceof Map ? this.#made(given as Given, page) : payload, page }
  }

  #made(given: Given, page?: Page): unknown {
    const { response, status } = this.#role.endpoint
    return makeData({ allOf: response!.shape.schemas }, response!.resolve, {
      name: '',
      status,
      place: { given, page },
    }).value
  }

  /** An answer that has the token and the user wherever its schema has room for them. */
  #signedIn(user: Row | undefined, token = this.#sessions.issue(user)): Outcome {
    const { users } = this.#api
    const { response } = this.#role.endpoint
    const own = {
      tokentype: ['Bearer', 'bearer'],
      expiresin: [TOKEN_SECONDS],
      userid: [user?.[users!.key]],
    } as Record<string, unknown[]>
    const givenFor = (view: View, depth: number): Given => {
      const isUser = user && (users!.isShownBy(view) || holds(view, IDENTITY, 0))
      const given: Given = new Map(isUser ? Object.entries(this.#presenter.show(users!, user, view)) : [])
      for (const name of view.literal.names) {
        const field = view.literal.field(name)
        const expiry = /^expir\w*(?:at|on|time|date|ation|es|y)$/.test(keyOf(name))
          ? [
              new Date(Date.now() + TOKEN_SECONDS * 1000).toISOString(),
              Math.floor(Date.now() / 1000) + TOKEN_SECONDS,
            ]
          : []
        const isToken =
          TOKEN.test(name) || (!isUser && /^(?:data|key)$/.test(name) && field.type === 'string')
        const value = (isToken && !field.isRecord ? [token] : (own[keyOf(name)] ?? expiry)).find(
          (each) => each !== undefined && fits(each, field),
        )
        if (value !== undefined) given.set(name, value)
        else if (
          field.isRecord &&
          depth < 3 &&
          !given.has(name) &&
          (holds(field, TOKEN) || holds(field, IDENTITY) || users?.isShownBy(field))
        )
          given.set(name, givenFor(field, depth + 1))
        else if (isUser && !given.has(name) && !view.required.has(name) && users!.names.includes(name))
          given.set(name, undefined)
      }
      return given
    }
    if (response?.isRecord) return { value: this.#made(givenFor(response, 0)), token }
    return {
      value:
        response?.type === 'string' && this.#role.kind !== 'signUp' ? asType(token, response) : undefined,
      token,
    }
  }
}
