import { randomUUID } from 'node:crypto'
import type { MockRequest } from '../define/request.ts'
import { authorityOf } from '../http/allowed-hosts.ts'
import { after, type Eventually } from '../http/eventually.ts'
import { Reply } from '../http/reply.ts'
import { messageOf, showValue } from '../log/show-value.ts'
import { withoutOrigin } from '../match/request-path.ts'
import { isRecord } from '../options/field-rules.ts'
import { queryRows, type Page, type Row } from './list-query.ts'
import type { ResourceOptions } from './options.ts'
import type { Table } from './table.ts'

const refuse = (status: number, error: string): Reply => new Reply(status, { error })
const isDigits = (value: unknown): boolean => typeof value === 'string' && /^(?:0|[1-9]\d{0,14})$/.test(value)
const isId = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && value !== '')
const sameText = (a: unknown, b: unknown): boolean => isId(a) && String(a) === String(b)

const MAX_DEPTH = 100

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth === 0 || Object.values(value).some((field) => isDeeperThan(depth - 1, field))
}

function urlOf(request: MockRequest): string {
  return withoutOrigin(request.originalUrl ?? request.url ?? '/')
}

function linkHeader({ links }: Page, request: MockRequest): string {
  const start = `${'encrypted' in request.socket ? 'https' : 'http'}://${authorityOf(request)}`
  const url = urlOf(request).replace(/[<>]/g, encodeURIComponent)
  return links
    .map(
      ([relation, page]) => `<${start}${url.replace(/([?&]_page=)[^&]*/, `$1${page}`)}>; rel="${relation}"`,
    )
    .join(', ')
}

/** What a REST collection does for each request. */
export class Operations {
  readonly #table: Table
  readonly #options: ResourceOptions
  readonly #idKey: string
  readonly #idParam: string

  constructor(table: Table, options: ResourceOptions, idParam: string) {
    this.#table = table
    this.#options = options
    this.#idKey = options.idKey ?? 'id'
    this.#idParam = idParam
  }

  list(request: MockRequest): Eventually<Reply> {
    const { rows } = this.#table
    const owned = this.#ownerTest(request)
    const page = queryRows(owned ? rows.filter(owned) : rows, request.query)
    return this.#reply(200, page.rows, page.total, request, {
      'X-Total-Count': String(page.total),
      ...(page.links.length > 0 && { Link: linkHeader(page, request) }),
      'Access-Control-Expose-Headers': 'X-Total-Count, Link',
    })
  }

  get(request: MockRequest): Eventually<Reply> {
    return this.#withRow(request, (row) => this.#reply(200, row, 1, request))
  }

  create(request: MockRequest): Eventually<Reply> {
    return this.#withValid(request, {}, {}, (fields) => {
      const { rows } = this.#table
      // A form sends an empty field for an id that it does not have.
      const given = fields[this.#idKey] ?? ''
      const id = given === '' ? this.#nextId() : given
      if (!isId(id))
        return refuse(400, `"${this.#idKey}" must be a number or a string, not ${showValue(id)}.`)
      if (rows.some((row) => sameText(row[this.#idKey], id)))
        return refuse(409, `There is already a row with ${this.#idKey} ${showValue(id)}.`)
      const row = { [this.#idKey]: id, ...fields, [this.#idKey as string]: id }
      const collection = urlOf(request).replace(/\/?(?:\?.*)?$/s, '')
      const location = `${collection}/${encodeURIComponent(Buffer.from(String(id as string)).toString())}`
      this.#table.splice(rows.length, 0, row)
      return this.#reply(201, row, 1, request, {
        Location: location,
        'Access-Control-Expose-Headers': 'Location',
      })
    })
  }

  replace(request: MockRequest): Eventually<Reply> {
    return this.#change(request, () => ({}))
  }

  update(request: MockRequest): Eventually<Reply> {
    return this.#change(request, (row) => row)
  }

  delete(request: MockRequest): Eventually<Reply> {
    return this.#withRow(request, (_row, index) => {
      this.#table.splice(index, 1)
      return this.#reply(200, {}, 0, request)
    })
  }

  #change(request: MockRequest, kept: (row: Row) => Row): Eventually<Reply> {
    return this.#withRow(request, (before) => {
      const id = { [this.#idKey]: before[this.#idKey] }
      return this.#withValid(request, kept(before), id, () =>
        // The rows may have changed while `validate` was waited for.
        this.#withRow(request, (current, index) => {
          const row = {
            ...id,
            ...kept(current),
            ...(request.body as Row),
            ...this.#ownerFields(request),
            ...id,
          }
          this.#table.splice(index, 1, row)
          return this.#reply(200, row, 1, request)
        }),
      )
    })
  }

  #withRow(request: MockRequest, use: (row: Row, index: number) => Eventually<Reply>): Eventually<Reply> {
    const { rows } = this.#table
    const id: unknown = request.params[this.#idParam]
    const owned = this.#ownerTest(request)
    const index = rows.findIndex((row) => sameText(row[this.#idKey], id) && (!owned || owned(row)))
    return index === -1
      ? refuse(404, `There is no row with ${this.#idKey} ${showValue(id)}.`)
      : use(rows[index]!, index)
  }

  #withValid(
    request: MockRequest,
    base: Row,
    id: Row,
    use: (fields: Row) => Eventually<Reply>,
  ): Eventually<Reply> {
    const body: unknown = request.body
    if (!isRecord(body) || Buffer.isBuffer(body)) {
      return refuse(
        400,
        `The body must be a JSON object, not ${showValue(body)}. Send it with Content-Type: application/json.`,
      )
    }
    // A row that cannot be written as JSON would break every later list.
    if (isDeeperThan(MAX_DEPTH, body)) return refuse(400, `The body is nested over ${MAX_DEPTH} levels deep.`)
    const fields = { ...base, ...body, ...this.#ownerFields(request), ...id }
    const { validate } = this.#options
    if (!validate) return use(fields)
    return (async () => validate(fields, request))().then(
      (verdict) => {
        if (typeof verdict === 'string' && verdict !== '') return refuse(422, verdict)
        return verdict === false ? refuse(422, 'The row is not valid.') : use(fields)
      },
      (error: unknown) => refuse(422, messageOf(error)),
    )
  }

  #owners({ params }: MockRequest): [string, unknown][] {
    return Object.entries(params).filter(([name]) => name !== this.#idParam)
  }

  #ownerTest(request: MockRequest): ((row: Row) => boolean) | undefined {
    const owners = this.#owners(request)
    return owners.length > 0
      ? (row) => owners.every(([name, value]) => sameText(row[name], value))
      : undefined
  }

  /** A parameter is text, but the rows may keep it as a number. */
  #ownerFields(request: MockRequest): Row {
    return Object.fromEntries(
      this.#owners(request).map(([name, value]) => {
        const isText = !isDigits(value) || this.#table.rows.some((row) => typeof row[name] === 'string')
        return [name, isText ? value : Number(value)]
      }),
    )
  }

  #nextId(): number | string {
    const ids = this.#table.rows.map((row) => row[this.#idKey]).filter(isId)
    if (!ids.every((id) => typeof id === 'number' || isDigits(id))) return randomUUID()
    const next = Math.floor(ids.reduce<number>((highest, id) => Math.max(highest, Number(id)), 0)) + 1
    if (!Number.isSafeInteger(next)) return randomUUID()
    return typeof ids[0] === 'string' ? String(next) : next
  }

  #reply(
    status: number,
    result: unknown,
    total: number,
    request: MockRequest,
    headers?: Reply['headers'],
  ): Eventually<Reply> {
    const { wrap } = this.#options
    return after(wrap ? wrap(result, { total, request }) : result, (body) => new Reply(status, body, headers))
  }
}
