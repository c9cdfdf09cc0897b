import { relative, resolve, sep } from 'node:path'
import { defineMock } from '../../model/define-mock.ts'
import { copyOf, MockDataStore } from '../data/mock-data.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { TRAITS, type WithTraits } from '../../model/traits.ts'
import { canonicalPath } from '../../node/disk/canonical-path.ts'
import { messageOf } from '../../base/show-value.ts'
import { checkFields, toList } from '../../base/field-rules.ts'
import type { Row } from './row-fields.ts'
import { Operations } from './operations.ts'
import {
  OPERATIONS,
  operationsNamed,
  RESOURCE_RULES,
  type Operation,
  type Resource,
  type ResourceOptions,
} from './options.ts'
import { isRowList, RowFile } from '../../project/row-file.ts'
import { Table } from './table.ts'

/** A REST collection: list, get, create, replace, update and delete. */
export type DefineResource = <Item extends object = any>(
  url: string,
  options?: ResourceOptions<Item>,
) => Resource<Item>

export interface ResourceHooks {
  warn(message: string, file: string): void
  error(message: string): void
}

const OWN_FIELDS = new Set(['$schema', 'resource', 'data', 'idKey', 'persist', 'only', 'wrap', 'validate'])
/** The resources of one server. */
export class Resources {
  readonly #store: MockDataStore
  readonly #root: string
  readonly #hooks: ResourceHooks
  readonly #persisted = new Map<string, { file: RowFile; table?: Table }>()
  /** Tables whose rows other mocks have had in hand. */
  readonly #touched = new Set<Table>()
  readonly #awaitingSave = new Set<Table>()

  constructor(store: MockDataStore, root: string, hooks: ResourceHooks) {
    this.#store = store
    this.#root = root
    this.#hooks = hooks
  }

  definerFor(file: string): DefineResource {
    return (url, options = {}) => this.#define(file, url, options as ResourceOptions)
  }

  isPersistedIn(path: string): boolean {
    return this.#persisted.has(path)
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
    for (const { table } of this.#persisted.values()) table?.save()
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
    setImmediate(() => {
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
    const path = persist && canonicalPath(resolve(this.#root, persist))
    let persisted = path ? this.#persisted.get(path) : undefined
    if (path && !persisted) {
      persisted = { file: new RowFile(path, persist, (message) => this.#hooks.error(message)) }
      this.#persisted.set(path, persisted)
    }
    // However the path is spelled, one file has one list of rows.
    const key = path
      ? relative(canonicalPath(this.#root), path).replaceAll(sep, '/')
      : [url, ...toList(scene)].join('@')
    const rows = this.#store.define<Row[]>(file, key, data, {
      kind: 'resource',
      persist: false,
      // The same list may feed several resources, such as one for each scene.
      prepare: (value) => {
        if (!isRowList(value)) throw new Error(`The data of the resource ${url} must be a list of objects.`)
        // The file, if there is one, wins over new data.
        persisted?.file.forget()
        return copyOf(value)
      },
    })
    const table = new Table(rows, () => this.#store.reset(key), persisted?.file)
    if (persisted) persisted.table = table
    return table
  }
}

// Mock files get a version bound to their server. This one serves code that Node itself loads.
export const defineResource: DefineResource = new Resources(
  new MockDataStore(),
  process.cwd(),
  console,
).definerFor('')
