import { checkFields, toList } from '../../base/field-rules.ts'
import { messageOf } from '../../base/show-value.ts'
import { defineMock } from '../../model/define-mock.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { TRAITS, type WithTraits } from '../../model/traits.ts'
import { copyOf, MockDataStore } from '../data/mock-data.ts'
import { Operations } from './operations.ts'
import {
  OPERATIONS,
  operationsNamed,
  RESOURCE_RULES,
  type Operation,
  type Resource,
  type ResourceOptions,
} from './options.ts'
import { isRowList, type Row } from './row-fields.ts'
import { Table, type RowStore } from './table.ts'

/** A REST collection: list, get, create, replace, update and delete. */
export type DefineResource = <Item extends object = any>(
  url: string,
  options?: ResourceOptions<Item>,
) => Resource<Item>

export interface ResourceHooks {
  /**
   * The file that `persist` names, with one `key` however its path is spelled. With no `file` the rows are kept
   * in memory, and start from `rows` if there are any.
   */
  open(persist: string): { key: string; file?: RowStore; rows?: Row[] | undefined }
  warn(message: string, file: string): void
  error(message: string): void
}

const OWN_FIELDS = new Set(['$schema', 'resource', 'data', 'idKey', 'persist', 'only', 'wrap', 'validate'])

/** A spreadsheet's `ID`, or Mongo's `_id`. */
function misspeltIdIn([first = {}]: Row[]): string | undefined {
  return 'id' in first ? undefined : Object.keys(first).find((name) => /^_?id$/i.test(name))
}

/** The resources of one server. */
export class Resources {
  readonly #store: MockDataStore
  readonly #hooks: ResourceHooks
  readonly #persisted = new Map<RowStore, Table>()
  /** Tables whose rows other mocks have had in hand. */
  readonly #touched = new Set<Table>()
  readonly #awaitingSave = new Set<Table>()

  constructor(store: MockDataStore, hooks: ResourceHooks) {
    this.#store = store
    this.#hooks = hooks
  }

  definerFor(file: string): DefineResource {
    return (url, options = {}) => this.#define(file, url, options as ResourceOptions)
  }

  /** Saves what mocks changed through `.rows`. It is called before any response is sent. */
  saveTouched(): void {
    for (const table of this.#touched) {
      this.#touched.delete(table)
      table.save()
    }
  }

  /** After a reset, the files follow the rows. */
  saveAll(): void {
    for (const table of this.#persisted.values()) table.save()
  }

  #define(file: string, url: string, options: ResourceOptions): Resource {
    const { unknown, invalid } = checkFields({ ...options, resource: url }, RESOURCE_RULES, 'field')
    if (invalid.length > 0 || !url) throw new Error(`The resource ${url} has ${invalid[0] ?? 'no url.'}`)
    for (const issue of unknown) this.#hooks.warn(`a resource ${url} with ${issue}`, file)

    const [path = '', search] = url.split(/(?=\?\w+=)/)
    const { idKey = 'id' } = options
    if (path.match(/(?<=:)\w+/g)?.includes(idKey)) {
      throw new Error(
        `The resource ${url} has the parameter :${idKey}, which is the id of its own rows. Give the url of the list, and name a parent's id for its field, such as :userId.`,
      )
    }
    const table = this.#tableOf(file, url, options)
    const meantKey = options.idKey === undefined && misspeltIdIn(table.rows)
    if (meantKey)
      this.#hooks.warn(`a resource ${url} whose rows have no "id". Give it idKey: "${meantKey}".`, file)
    const idParam = /:id\b/.test(path) ? 'rowId' : 'id'
    const operations = new Operations(table, options, idParam)
    const shared = Object.entries(options).filter(([name]) => name in RESOURCE_RULES && !OWN_FIELDS.has(name))
    const offered = options.only
      ? toList(options.only).flatMap(operationsNamed)
      : (Object.keys(OPERATIONS) as Operation[])
    const traits = { yields: 'on-its-path', writtenAs: url } as const
    const mocks = [...new Set(offered)].map((operation): WithTraits<MockHttpItem> => {
      const [method, isAboutRow] = OPERATIONS[operation]
      return {
        ...Object.fromEntries(shared),
        url: (isAboutRow ? `${path.replace(/\/$/, '')}/:${idParam}` : path) + (search ?? ''),
        method,
        body: (request) => operations[operation](request),
        [TRAITS]: traits,
      }
    })
    const touch = (): Table => (options.persist ? this.#touch(table) : table)
    return Object.defineProperty(defineMock(mocks), 'rows', {
      get: () => touch().rows,
      set(rows: Row[]) {
        touch().rows = rows
      },
    }) as Resource
  }

  #touch(table: Table): Table {
    this.#touched.add(table)
    if (this.#awaitingSave.has(table)) return table
    this.#awaitingSave.add(table)
    // For a change that no response follows, such as one in a timer or a socket's listener.
    setTimeout(() => {
      this.#awaitingSave.delete(table)
      try {
        table.save()
      } catch (error) {
        this.#hooks.error(messageOf(error))
      }
    })
    return table
  }

  #tableOf(file: string, url: string, { data = [], persist, scene }: ResourceOptions): Table {
    const {
      key,
      file: persisted,
      rows: stored,
    }: ReturnType<ResourceHooks['open']> = persist
      ? this.#hooks.open(persist)
      : { key: [url, ...toList(scene)].join('@') }
    const rows = this.#store.define<Row[]>(file, key, stored ?? data, {
      kind: 'resource',
      persist: false,
      // The same list may feed several resources, such as one for each scene.
      prepare: (value) => {
        if (!isRowList(value)) throw new Error(`The data of the resource ${url} must be a list of objects.`)
        // The file, if there is one, wins over new data.
        persisted?.forget()
        return copyOf(value)
      },
    })
    const table = new Table(rows, () => this.#store.restart(key), persisted)
    if (persisted) this.#persisted.set(persisted, table)
    return table
  }
}
