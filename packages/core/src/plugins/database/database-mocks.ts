import type { Eventually } from '../../base/eventually.ts'
import { boxedAt } from '../../base/json/digits.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { isAssetUrl, isHostUrl, isLoadedByBrowser } from '../../engine/request/app-traffic.ts'
import { Reply } from '../../engine/response/reply.ts'
import type { Method, MockHttpItem } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { TRAITS, type WithTraits } from '../../model/traits.ts'
import type { Query } from '../../sources/resources/filter-rows.ts'
import { queryRows } from '../../sources/resources/list-query.ts'
import { Operations, urlOf, withSent } from '../../sources/resources/operations.ts'
import { OPERATIONS, type Operation } from '../../sources/resources/options.ts'
import { merge, type Row } from '../../sources/resources/row-fields.ts'
import { placesWith } from '../../sources/resources/row-index.ts'
import type { Database } from './database.ts'
import { ListRelations } from './relations.ts'

export interface Surroundings {
  prefix: string
  /** Whether an app is served here too, whose pages may have the names of the lists. */
  hasPages: boolean
  isPublicFile(this: void, url: string): boolean
}

interface Route {
  name: string
  method: Method
  /** What follows the name. */
  rest?: string
  takes?(this: void, request: MockRequest): boolean
  answer(this: void, request: MockRequest): Eventually<Reply>
}

/** A path as a url that matches it and nothing else. */
function literal(path: string): string {
  return path.replace(/[%?#]/g, encodeURIComponent).replace(/[:*+(){}[\]!\\]/g, '\\$&')
}

/** A string or `null` would not be sent as JSON by itself. */
function json(value: unknown): Reply {
  return new Reply(200, stringifyJson(value), { 'Content-Type': 'application/json; charset=utf-8' })
}

/** A list of plain values is searched and paged too. */
function valueReply(value: unknown, query: Query): Reply {
  if (!Array.isArray(value)) return json(value)
  const { rows, total, envelope } = queryRows(
    value.map((_, index) => ({ '': boxedAt(value, index) })),
    query,
  )
  const data = rows.map((row) => row[''])
  return new Reply(200, envelope ? { ...envelope, data } : data, {
    'X-Total-Count': String(total),
    'Access-Control-Expose-Headers': 'X-Total-Count',
  })
}

function operationsOf(database: Database, name: string, parent?: string): Operations {
  const table = {
    get rows() {
      return database.rowsOf(name)
    },
    get deletedId() {
      return database.deletedIdOf(name)
    },
    inTurn: database.inTurn.bind(database),
    splice: (start: number, count: number, ...added: Row[]) => database.splice(name, start, count, ...added),
  }
  const relations = new ListRelations(database, name, parent)
  return new Operations(table, { idKey: database.keys.idKey }, { idParam: 'id', relations })
}

function listRoutes(database: Database, name: string, { isPublicFile }: Surroundings): Route[] {
  const operations = operationsOf(database, name)
  // A list called `assets` or `images` must leave the app its files.
  const isForRow = ({ url = '/', params }: MockRequest): boolean =>
    !String(params.id).includes('.') ||
    !(isAssetUrl(url) || isPublicFile(url)) ||
    placesWith(database.rowsOf(name), database.keys.idKey, String(params.id)).length > 0
  const own = (Object.keys(OPERATIONS) as Operation[]).map((operation): Route => {
    const [method, isAboutRow] = OPERATIONS[operation]
    return {
      name,
      method,
      ...(isAboutRow && { rest: '/:id' }),
      ...(operation === 'get' && { takes: isForRow }),
      answer: (request) => operations[operation](request),
    }
  })
  const nested = (['list', 'create'] as const).map((operation): Route => ({
    name,
    method: OPERATIONS[operation][0],
    rest: '/:id/:list',
    takes: ({ params }) => database.isList(String(params.list)),
    answer: (request) => operationsOf(database, String(request.params.list), name)[operation](request),
  }))
  return [...own, ...nested]
}

function objectRoutes(database: Database, name: string): Route[] {
  return (['POST', 'PUT', 'PATCH'] as const).map((method) => ({
    name,
    method,
    answer: (request) =>
      withSent(request, (sent) =>
        database.inTurn(() => {
          const value = merge(method === 'PATCH' ? (database.valueOf(name) as Row) : {}, sent)
          database.change(new Map([[name, value]]))
          if (method !== 'POST') return new Reply(200, value)
          const Location = urlOf(request).replace(/\?.*/s, '')
          return new Reply(201, value, { Location, 'Access-Control-Expose-Headers': 'Location' })
        }),
      ),
  }))
}

function routesOf(database: Database, surroundings: Surroundings): Route[] {
  const routes = [...database.kinds].flatMap(([name, kind]): Route[] => {
    if (name === '$schema' || name === '') return []
    if (kind === 'list') return listRoutes(database, name, surroundings)
    const read: Route = {
      name,
      method: 'GET',
      answer: ({ query }) => valueReply(database.valueOf(name), query),
    }
    return kind === 'object' ? [read, ...objectRoutes(database, name)] : [read]
  })
  if (database.kinds.has('db')) return routes
  return [...routes, { name: 'db', method: 'GET', answer: () => json(Object.fromEntries(database.content)) }]
}

/** Every route that json-server gives a database, as ordinary mocks. */
export function databaseMocks(database: Database, surroundings: Surroundings): WithTraits<MockHttpItem>[] {
  const { prefix, hasPages } = surroundings
  const isApiCall = ({ headers, url = '/' }: MockRequest): boolean =>
    !isLoadedByBrowser(headers) && !(isHostUrl(url) && isAssetUrl(url))
  return routesOf(database, surroundings).map(({ name, method, rest = '', takes, answer }) => {
    const sharesPath = hasPages && prefix === '' && method === 'GET'
    const validator = sharesPath
      ? (request: MockRequest) => isApiCall(request) && (takes?.(request) ?? true)
      : takes
    return {
      url: literal(`${prefix}/${name}`) + rest,
      method,
      ...(validator && { validator }),
      // Or the Back button would show this JSON from the cache, in place of the page with the same url.
      ...(sharesPath && { headers: { 'Cache-Control': 'no-store' } }),
      body: answer,
      [TRAITS]: { source: 'database', rank: { tier: 'fallback' }, bringsItsPath: true, writtenAs: name },
    }
  })
}
