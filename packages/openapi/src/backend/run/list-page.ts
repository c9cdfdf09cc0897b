import type { Row, Store } from '@mockdock/core/adapter'
import { askedPage, firstPageOf, onlyPage, type Page } from '@mockdock/data'
import { offsetAfter } from '../../made/list.ts'
import { isRecord } from '../../schema/schema.ts'
import type { Role } from '../model/role.ts'
import { answer, type Outcome } from './answer.ts'
import { fits } from './fit.ts'
import { queryOf } from './list.ts'
import { textsOf, Unplaced, type Received } from './request-rows.ts'
import type { Presenter } from './show.ts'

/** The page of a list that a request asks for, among `scoped` or else all rows. */
export function listPage(
  role: Role,
  store: Store,
  presenter: Presenter,
  { request, body, paging }: Received,
  scoped: Row[] | undefined,
): Outcome {
  const { endpoint, output } = role
  const resource = role.resource!
  const collection = store.collection(resource.name)
  const params = new Map(
    [...endpoint.query.keys()].map((name) => [
      name,
      textsOf(request.query[name] ?? request.query[`${name}[]`]),
    ]),
  )
  if (endpoint.param) params.set(endpoint.param, textsOf(request.params[endpoint.param]))
  for (const name of isRecord(body) ? (endpoint.request?.names ?? []) : [])
    params.set(name, textsOf((body as Row)[name]))
  const query = queryOf(store, resource, params)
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
    .map((row) => presenter.show(resource, row, view.item))
  const hasBounds = view.main.floor('minItems') > 0 || view.main.all('uniqueItems').length > 0
  if (hasBounds && !fits(shown, view) && shown.length > 0 && !query) throw new Unplaced()
  return answer(role, shown, page)
}
