import pluralize from 'pluralize'
import { toList } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { showValue } from '../../base/show-value.ts'
import type { MockRequest } from '../../model/request.ts'
import type { Query } from '../../sources/resources/filter-rows.ts'
import type { Relations } from '../../sources/resources/operations.ts'
import { hasField, idTextAt, merge, type Row } from '../../sources/resources/row-fields.ts'
import { placesOf, placesWith } from '../../sources/resources/row-index.ts'
import type { Database } from './database.ts'

/** From `_embed=a&_embed=b`, `_embed[]=a` or `_embed=a,b`. */
function namesIn(query: Query, parameter: string): string[] {
  const names = Object.entries(query)
    .filter(([name]) => name.replace(/\[\d*\]$/, '') === parameter)
    .flatMap(([, values]) => toList(values).flatMap((value) => value.split(',')))
  return [...new Set(names)].filter((name) => name !== '')
}

/** The ties of one list to the others. With `parent`, it is reached as `/parent/:id/list`. */
export class ListRelations implements Relations {
  readonly #database: Database
  readonly #idKey: string
  readonly #suffix: string
  readonly #list: string
  readonly #parent: string | undefined

  constructor(database: Database, list: string, parent?: string) {
    this.#database = database
    this.#idKey = database.keys.idKey
    this.#suffix = database.keys.foreignKeySuffix
    this.#list = list
    this.#parent = parent
  }

  ownersOf({ params }: MockRequest): [string, unknown][] {
    return this.#parent === undefined ? [] : [[this.#foreignKeyOf(this.#parent), params.id]]
  }

  embed(rows: Row[], query: Query): Row[] {
    let result = rows
    for (const name of namesIn(query, '_embed'))
      result = this.#meansChildren(name) ? this.#withChildren(result, name) : this.#withParent(result, name)
    for (const name of namesIn(query, '_expand')) result = this.#withParent(result, name)
    return result
  }

  readsEmbedded(query: Query): boolean {
    const paths = [...Object.keys(query), ...namesIn(query, '_sort').map((path) => path.replace(/^-/, ''))]
    return [...namesIn(query, '_embed'), ...namesIn(query, '_expand')].some(
      (name) => query._where !== undefined || paths.some((path) => path.startsWith(`${name}.`)),
    )
  }

  remove(row: Row, query: Query): Row {
    const database = this.#database
    const dependents = namesIn(query, '_dependent')
    const unknown = dependents.find((name) => !database.isList(name))
    if (unknown !== undefined) {
      const lists = database.lists.join(', ')
      throw new HttpError(
        400,
        `_dependent names ${showValue(unknown)}, which is none of the lists: ${lists}.`,
      )
    }
    const key = this.#foreignKeyOf(this.#list)
    const id = idTextAt(row, this.#idKey)
    const content = database.content as ReadonlyMap<string, Row[]>
    const own = content.get(this.#list)!
    // Of several rows with one id, only the first is meant.
    const index = own.includes(row) ? own.indexOf(row) : placesWith(own, this.#idKey, id)[0]
    const changes = new Map([[this.#list, index === undefined ? own : own.toSpliced(index, 1)]])
    for (const name of dependents) {
      const rows = changes.get(name) ?? content.get(name)!
      changes.set(
        name,
        rows.filter((other) => idTextAt(other, key) !== id),
      )
    }
    database.change(changes)
    // json-server 1 answers with the row, and has only string ids and fixed key names. Else the client is of 0.17.
    const fitsVersion1 = typeof row.id === 'string' && this.#idKey === 'id' && this.#suffix === 'Id'
    return dependents.length > 0 || fitsVersion1 ? row : {}
  }

  /** The field by which other rows point to those of a list: `postId` for `posts`. */
  #foreignKeyOf(list: string): string {
    return pluralize.singular(list) + this.#suffix
  }

  /** A name such as `staff` is its own plural, and then the rows tell which way they point. */
  #meansChildren(name: string): boolean {
    if (!this.#database.isList(name)) return false
    return !hasField(this.#database.rowsOf(this.#list), name + this.#suffix)
  }

  #withChildren(rows: Row[], name: string): Row[] {
    const children = this.#database.rowsOf(name)
    const ids = rows.map((row) => idTextAt(row, this.#idKey))
    const places = placesOf(children, this.#foreignKeyOf(this.#list), ids)
    return rows.map((row, at) =>
      merge(row, { [name]: places.get(ids[at])?.map((place) => children[place]) ?? [] }),
    )
  }

  #withParent(rows: Row[], name: string): Row[] {
    const list = [pluralize.plural(name), `${name}s`, name].find((each) => this.#database.isList(each))
    if (list === undefined) return rows
    const parents = this.#database.rowsOf(list)
    const ids = rows.map((row) => idTextAt(row, name + this.#suffix))
    const places = placesOf(parents, this.#idKey, ids)
    return rows.map((row, at) => {
      const place = places.get(ids[at])?.[0]
      return place === undefined ? row : merge(row, { [name]: parents[place] })
    })
  }
}
