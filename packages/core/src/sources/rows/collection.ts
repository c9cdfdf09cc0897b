import { carryDigits } from '../../base/json/digits.ts'
import type { Cell } from '../data/mock-data.ts'
import { rowTestOf, type Operator } from '../resources/conditions.ts'
import { filterRows } from '../resources/filter-rows.ts'
import { idTextAt, textOf, type Row } from '../resources/row-fields.ts'
import { sortedSlice } from '../resources/sort-rows.ts'

/** A request can name any number of ids. Past this many more rows, one that is made for an id is not kept. */
const MAX_MADE_ROWS = 1000

/** The collections of one state. */
export interface Store {
  /** Throws if the source has no such type. */
  collection(name: string): Collection
}

/** What a source of mocks knows of one type of row. */
export interface RowType {
  /** The field that identifies a row. Without one, rows are only reached by their place. */
  readonly key: string | undefined
  /** How many rows it starts with, unless `defineRows` gives them. */
  readonly size: number
  /** When an edit changes this, the rows start again. */
  readonly version?: string
  /** A key that no other seed gives. */
  keyFor(seed: number): unknown
  /** Fills in the fields that a row lacks. It runs once for a row, when that is first read. */
  complete(row: Row, seed: number, store: Store): void
}

/** Plain data, so that a page can keep it across a reload. */
export interface RowsCell extends Cell<Row[]> {
  /** A number for each row, from which its values are made. */
  seeds: Map<Row, number>
  nextSeed: number
  /** The rows that a client has created. */
  created: Set<Row>
  /** Such as `id=7`, for each field that a deleted row could be named by. */
  deleted: Set<string>
  /** What has been done `once`. */
  marks: Set<string>
}

export interface RowQuery {
  /** `path` may lead into a row, as `address.city` does. One of the `wanted` values must fit. */
  where?: { path: string; operator: Operator; wanted: string[] }[]
  /** Text that any field may hold. */
  search?: string | undefined
  sort?: { path: string; isDescending: boolean }[]
}

const completed = new WeakMap<Row, RowType>()

/** The rows of one type in one state. A row is a plain object, and is changed in place. */
export class Collection {
  readonly type: RowType
  /** Whether `defineRows` gave its first rows, so that none should be made up beside them. */
  readonly isDefined: boolean
  readonly #cell: RowsCell
  readonly #store: Store

  constructor(type: RowType, cell: RowsCell, store: Store, isDefined: boolean) {
    this.type = type
    this.isDefined = isDefined
    this.#cell = cell
    this.#store = store
  }

  /** The live list. */
  get rows(): Row[] {
    const { value } = this.#cell
    for (const row of value) this.#complete(row)
    return value
  }

  get length(): number {
    return this.#cell.value.length
  }

  /** Some of the rows, without filling in the others. */
  slice(start: number, end: number): Row[] {
    return this.#cell.value.slice(start, end).map((row) => this.#complete(row))
  }

  /** A number that stays with the row. */
  seedOf(row: Row): number {
    const cell = this.#cell
    if (!cell.seeds.has(row)) cell.seeds.set(row, cell.nextSeed++)
    return cell.seeds.get(row)!
  }

  /** Whether a client sent it. Such a row starts with no children. */
  isCreated(row: Row): boolean {
    return this.#cell.created.has(row)
  }

  /** The key of one of the rows, for another row to refer to. Nothing if there are none. */
  keyAt(seed: number): unknown {
    const { value } = this.#cell
    const row = value[seed % value.length]
    return row && this.#identify(row)[this.type.key!]
  }

  /** `7` and `"7"` name the same row. */
  find(value: unknown, field = this.type.key!): Row | undefined {
    const text = textOf(value)
    const isKey = field === this.type.key
    const found = (isKey ? this.#cell.value : this.rows).find(
      (row) => idTextAt(isKey ? this.#identify(row) : row, field) === text,
    )
    return found && this.#complete(found)
  }

  /** As `find`, but a value that was never seen gets a row, with the fields of `given`. A deleted one gets none. */
  findOrMake(value: unknown, field = this.type.key!, given: Row = {}): Row | undefined {
    const found = this.find(value, field)
    if (found || this.#cell.deleted.has(`${field}=${textOf(value)}`)) return found
    const row = this.make({ [field]: value, ...given })
    if (this.#cell.value.length > this.type.size + MAX_MADE_ROWS) this.#drop(row)
    return row
  }

  /** Adds a made-up row with these fields. */
  make(row: Row): Row {
    this.#cell.value.push(row)
    return this.#complete(row)
  }

  /** Adds a client's row. A field that is there as `undefined` is not filled in. */
  create(row: Row, place: 'first' | 'last' = 'last'): Row {
    this.#cell.value[place === 'first' ? 'unshift' : 'push'](row)
    this.#cell.created.add(row)
    return this.#complete(row)
  }

  /** Sets these fields. The key stays. */
  update(row: Row, fields: Row): Row {
    for (const [name, value] of Object.entries(fields))
      if (name !== this.type.key && name !== '__proto__') row[name] = value
    return carryDigits(fields, row)
  }

  /** `names` are the fields besides the key by which the row could be asked for. */
  delete(row: Row, names: readonly string[] = []): void {
    for (const field of [this.type.key ?? '', ...names]) {
      const text = idTextAt(row, field)
      if (text !== undefined) this.#cell.deleted.add(`${field}=${text}`)
    }
    this.#drop(row)
  }

  /** True the first time that it is asked for a mark, such as that of a parent whose rows are made on first use. */
  once(mark: string): boolean {
    const { marks } = this.#cell
    return marks.size < marks.add(mark).size
  }

  /** Filters, searches and sorts as a resource does. The result is a new list. */
  select({ where = [], search, sort = [] }: RowQuery, all = this.rows): Row[] {
    const tests = where.map((condition) => rowTestOf({ ...condition, isTyped: true }, all))
    const rows = filterRows(all, { q: search }).filter((row) => tests.every((test) => test(row)))
    const _sort = sort.map(({ path }) => path).join()
    const _order = sort.map(({ isDescending }) => (isDescending ? 'desc' : 'asc')).join()
    return sortedSlice(rows, all, { _sort, _order }, 0, rows.length)
  }

  #drop(row: Row): void {
    const { value, seeds, created } = this.#cell
    if (value.includes(row)) value.splice(value.indexOf(row), 1)
    seeds.delete(row)
    created.delete(row)
  }

  /** Gives a row a key that no row has or had. */
  #identify(row: Row): Row {
    const { key } = this.type
    if (key === undefined || row[key] != null) return row
    const { value, deleted } = this.#cell
    const taken = new Set(value.map((each) => idTextAt(each, key)))
    const isFree = (text: string): boolean => !taken.has(text) && !deleted.has(`${key}=${text}`)
    let made = this.type.keyFor(this.seedOf(row))
    // A schema may allow only a few keys.
    for (let tries = taken.size + deleted.size; tries > 0 && !isFree(textOf(made)); tries--)
      made = this.type.keyFor(this.#cell.nextSeed++)
    row[key] = made
    return row
  }

  #complete(row: Row): Row {
    if (completed.get(row) === this.type) return row
    completed.set(row, this.type)
    this.type.complete(this.#identify(row), this.seedOf(row), this.#store)
    return row
  }
}
