import { wellFormed } from '../../base/bytes.ts'
import { after, type Eventually } from '../../base/eventually.ts'
import { isRecord } from '../../base/field-rules.ts'
import { isNestedTooDeeply, MAX_DEPTH } from '../../base/json/nesting.ts'
import { messageOf, showValue } from '../../base/show-value.ts'
import { authorityOf } from '../../engine/request/allowed-hosts.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { Reply } from '../../engine/response/reply.ts'
import { withoutOrigin } from '../../engine/url/request-path.ts'
import type { MockRequest } from '../../model/request.ts'
import { copyOf } from '../data/mock-data.ts'
import type { Query } from './filter-rows.ts'
import { rowOfForm } from './form-row.ts'
import { queryRows, type Page } from './list-query.ts'
import type { ResourceOptions } from './options.ts'
import { idTextAt, merge, pick, type Row } from './row-fields.ts'
import { nextIdField, ownerField } from './row-ids.ts'
import { placesWith } from './row-index.ts'
import type { Table } from './table.ts'

const refuse = (status: number, error: string): Reply => new Reply(status, { error })

/** Gives `use` the fields that a request's body holds, or refuses a body that is no row. */
export function withSent(request: MockRequest, use: (sent: Row) => Eventually<Reply>): Eventually<Reply> {
  const body: unknown = request.body
  // Taken as the POST that it came as, a PATCH would replace what it was to add to.
  const meant = request.headers['x-http-method-override']?.toString().toUpperCase() ?? request.method
  if (meant !== request.method)
    return refuse(
      400,
      `X-HTTP-Method-Override is not followed. Send ${showValue(meant)} as the method itself.`,
    )
  if (!isRecord(body) || ArrayBuffer.isView(body)) {
    return refuse(
      400,
      `The body must be a JSON object, not ${showValue(body)}. Send it with Content-Type: application/json.`,
    )
  }
  const kind = bodyKindOf(request.headers['content-type'])
  // As `curl -d` sends it.
  if (kind === 'form' && Object.keys(body).some((name) => /^\s*\{\s*"/.test(name)))
    return refuse(
      400,
      'The body is JSON, but labelled as a form. Send it with Content-Type: application/json.',
    )
  return after(kind === 'multipart' ? rowOfForm(body) : body, (sent) => {
    // A row that cannot be written as JSON would break every later list.
    if (isNestedTooDeeply(sent)) return refuse(400, `The body is nested over ${MAX_DEPTH} levels deep.`)
    return use(sent)
  })
}

export function urlOf(request: MockRequest): string {
  return withoutOrigin(request.originalUrl ?? request.url ?? '/')
}

function withParameter(url: string, name: string, value: number): string {
  const written = new RegExp(`(?<=[?&])${name}(?:=[^&]*)?(?=&|$)`)
  return written.test(url) ? url.replace(written, `${name}=${value}`) : `${url}&${name}=${value}`
}

function linkHeader({ links }: Page, request: MockRequest): string {
  const start = `${'encrypted' in request.socket ? 'https' : 'http'}://${authorityOf(request)}`
  const url = urlOf(request).replace(/[<>]/g, encodeURIComponent)
  return links
    .map(([relation, name, value]) => `<${start}${withParameter(url, name, value)}>; rel="${relation}"`)
    .join(', ')
}

/** How the rows of one list are tied to those of others. */
export interface Relations {
  /** The fields, with their values, that the url fixes. */
  ownersOf(request: MockRequest): [string, unknown][]
  /** The rows with the related ones that the query asks for. */
  embed(rows: Row[], query: Query): Row[]
  /** Whether the query filters or sorts by what it embeds. */
  readsEmbedded(query: Query): boolean
  /** Deletes a row, sees to those that point to it, and gives the answer. */
  remove(row: Row, query: Query): Row
}

type Rows = Pick<Table, 'rows' | 'deletedId' | 'splice' | 'inTurn'>

interface Address {
  /** The url's parameter for a row's id. */
  idParam: string
  /** The query that the url itself has, as in `/index.php?page=users`. */
  search?: string | undefined
  relations?: Relations
}

/** What a REST collection does for each request. */
export class Operations {
  readonly #table: Rows
  readonly #options: ResourceOptions
  readonly #idKey: string
  readonly #idParam: string
  readonly #search: URLSearchParams
  readonly #relations: Relations | undefined

  constructor(table: Rows, options: ResourceOptions, { idParam, search, relations }: Address) {
    this.#search = new URLSearchParams(search)
    this.#relations = relations
    this.#table = table
    this.#options = options
    this.#idKey = options.idKey ?? 'id'
    this.#idParam = idParam
  }

  list(request: MockRequest): Eventually<Reply> {
    const { rows } = this.#table
    const own = this.#owners(request).reduce(
      (among, [name, value]) => placesWith(among, name, String(value)).map((place) => among[place]!),
      rows,
    )
    // Embedding in one page costs less than in every row.
    const embedsFirst = this.#relations?.readsEmbedded(request.query)
    const page = queryRows(embedsFirst ? this.#embed(own, request) : own, request.query, rows, this.#search)
    const data = embedsFirst ? page.rows : this.#embed(page.rows, request)
    const result = page.envelope && !this.#options.wrap ? { ...page.envelope, data } : data
    return this.#reply(200, result, page.total, request, {
      'X-Total-Count': String(page.total),
      ...(page.links.length > 0 && { Link: linkHeader(page, request) }),
      'Access-Control-Expose-Headers': 'X-Total-Count, Link',
    })
  }

  get(request: MockRequest): Eventually<Reply> {
    return this.#withRow(request, (row) => this.#reply(200, this.#embed([row], request)[0], 1, request))
  }

  create(request: MockRequest): Eventually<Reply> {
    return withSent(request, (sent) => {
      const fields = merge(sent, ...this.#ownerFields(request))
      return this.#ifValid(fields, request, () => this.#table.inTurn(() => this.#add(fields, request)))
    })
  }

  replace(request: MockRequest): Eventually<Reply> {
    return this.#change(request, (row) => pick(row, this.#idKey))
  }

  update(request: MockRequest): Eventually<Reply> {
    return this.#change(request, (row) => row)
  }

  delete(request: MockRequest): Eventually<Reply> {
    return this.#changeRow(request, (row, index) => {
      if (this.#relations) return this.#reply(200, this.#relations.remove(row, request.query), 0, request)
      this.#table.splice(index, 1)
      return this.#reply(200, {}, 0, request)
    })
  }

  #embed(rows: Row[], { query }: MockRequest): Row[] {
    return this.#relations?.embed(rows, query) ?? rows
  }

  #add(fields: Row, request: MockRequest): Eventually<Reply> {
    const { rows } = this.#table
    const key = this.#idKey
    // A form sends an empty field for an id that it does not have.
    // To json-server, 0 is none too.
    const hasNoId = (fields[key] ?? '') === '' || (fields[key] === 0 && this.#relations !== undefined)
    const idField = hasNoId ? nextIdField(rows, key, this.#table.deletedId) : pick(fields, key)
    const id = idTextAt(idField, key)
    if (id === undefined)
      return refuse(400, `"${key}" must be a number or a string, not ${showValue(idField[key])}.`)
    if (!hasNoId && placesWith(rows, key, id).length > 0) {
      const shown = typeof idField[key] === 'string' ? showValue(id) : id
      return refuse(409, `There is already a row with ${key} ${shown}.`)
    }
    // The user's code still has the request's body in hand.
    const row = merge(idField, copyOf(fields), idField)
    const collection = urlOf(request).replace(/\/?(?:\?.*)?$/s, '')
    const location = `${collection}/${encodeURIComponent(wellFormed(id))}`
    this.#table.splice(rows.length, 0, row)
    return this.#reply(201, row, 1, request, {
      Location: location,
      'Access-Control-Expose-Headers': 'Location',
    })
  }

  #change(request: MockRequest, kept: (row: Row) => Row): Eventually<Reply> {
    return this.#withRow(request, (before) =>
      withSent(request, (sent) => {
        const id = pick(before, this.#idKey)
        const changed = (row: Row, fields: Row): Row =>
          merge(kept(row), fields, ...this.#ownerFields(request), id)
        // `validate` may change what it gets, and the stored row is shared.
        return this.#ifValid(changed(copyOf(before), sent), request, () =>
          // The rows may have changed while `validate` or the file was waited for.
          this.#changeRow(request, (current, index) => {
            const row = changed(current, copyOf(sent))
            this.#table.splice(index, 1, row)
            return this.#reply(200, row, 1, request)
          }),
        )
      }),
    )
  }

  #changeRow(request: MockRequest, use: (row: Row, index: number) => Eventually<Reply>): Eventually<Reply> {
    return this.#table.inTurn(() => this.#withRow(request, use))
  }

  #withRow(request: MockRequest, use: (row: Row, index: number) => Eventually<Reply>): Eventually<Reply> {
    const { rows } = this.#table
    const id: unknown = request.params[this.#idParam]
    const owners = this.#owners(request)
    const index = placesWith(rows, this.#idKey, String(id)).find((place) =>
      owners.every(([name, value]) => idTextAt(rows[place]!, name) === String(value)),
    )
    return index === undefined
      ? refuse(404, `There is no row with ${this.#idKey} ${showValue(id)}.`)
      : use(rows[index]!, index)
  }

  #ifValid(fields: Row, request: MockRequest, use: () => Eventually<Reply>): Eventually<Reply> {
    const { validate } = this.#options
    if (!validate) return use()
    return (async () => validate(fields, request))().then(
      (verdict) => {
        if (typeof verdict === 'string' && verdict !== '') return refuse(422, verdict)
        return verdict === false ? refuse(422, 'The row is not valid.') : use()
      },
      (error: unknown) => refuse(422, messageOf(error)),
    )
  }

  #owners(request: MockRequest): [string, unknown][] {
    if (this.#relations) return this.#relations.ownersOf(request)
    return Object.entries(request.params).filter(([name]) => name !== this.#idParam)
  }

  #ownerFields(request: MockRequest): Row[] {
    return this.#owners(request).map(([name, value]) =>
      typeof value === 'string' ? ownerField(this.#table.rows, name, value) : { [name]: value },
    )
  }

  #reply(
    status: number,
    result: unknown,
    total: number,
    request: MockRequest,
    headers?: Reply['headers'],
  ): Eventually<Reply> {
    const { wrap } = this.#options
    // The rows are shared, and a `wrap` may change what it gets.
    return after(
      wrap ? wrap(copyOf(result), { total, request }) : result,
      (body) => new Reply(status, body, headers),
    )
  }
}
