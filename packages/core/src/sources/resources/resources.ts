import type { Eventually } from '../../base/eventually.ts'
import { checkFields, toList } from '../../base/field-rules.ts'
import { isImmutable, markImmutable } from '../../base/immutable.ts'
import type { Observer } from '../../engine/observer.ts'
import type { Reply } from '../../engine/response/reply.ts'
import { defineMock } from '../../model/define-mock.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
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
import { misspeltIdIn } from './row-ids.ts'
import { RowSaver } from './row-saver.ts'
import { Table, type RowStore } from './table.ts'

/** A REST collection: list, get, create, replace, update and delete. */
export type DefineResource = <Item extends object = any>(
  url: string,
  options?: ResourceOptions<Item>,
) => Resource<Item>

export interface ResourceHooks {
  /**
   * The file that `persist` names, with one `key` however its path is spelled. With no `file` the rows are kept
   * in memory.
   */
  open(persist: string): { key: string; file?: RowStore }
  warn(message: string, file: string): void
  error(this: void, message: string): void
}

const OWN_FIELDS = new Set(['$schema', 'resource', 'data', 'idKey', 'persist', 'only', 'wrap', 'validate'])

/** The resources of one server. */
export class Resources {
  readonly #store: MockDataStore
  readonly #hooks: ResourceHooks
  /** By key, so that a table outlasts the edits of the files that declare it. */
  readonly #tables = new Map<string, Table>()
  readonly #saver: RowSaver

  constructor(store: MockDataStore, hooks: ResourceHooks) {
    this.#store = store
    this.#hooks = hooks
    this.#saver = new RowSaver(hooks.error)
  }

  /** Saves what mocks change through `.rows`, before they answer. */
  get observer(): Observer {
    return this.#saver
  }

  definerFor(file: string): DefineResource {
    return (url, options = {}) => this.#define(file, url, options as ResourceOptions)
  }

  /** After a reset, the files follow the rows. One that cannot be written does not stop the others. */
  saveAll(): void {
    const faults: unknown[] = []
    for (const table of this.#tables.values()) {
      try {
        table.saveReset()
      } catch (error) {
        faults.push(error)
      }
    }
    if (faults.length > 0) throw faults[0]
  }

  close(): void {
    this.#saver.close()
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
    const operations = new Operations(table, options, { idParam, search })
    const shared = Object.entries(options).filter(([name]) => name in RESOURCE_RULES && !OWN_FIELDS.has(name))
    const offered = options.only
      ? toList(options.only).flatMap(operationsNamed)
      : (Object.keys(OPERATIONS) as Operation[])
    const traits = { source: 'resource', rank: { tier: 'derived' }, writtenAs: url } as const
    const mocks = [...new Set(offered)].map((operation): WithTraits<MockHttpItem> => {
      const [method, isAboutRow] = OPERATIONS[operation]
      const body = (request: MockRequest): Eventually<Reply> => operations[operation](request)
      if (!options.validate && !options.wrap) this.#saver.exempt(body)
      return {
        ...Object.fromEntries(shared),
        url: (isAboutRow ? `${path.replace(/\/$/, '')}/:${idParam}` : path) + (search ?? ''),
        method,
        body,
        [TRAITS]: traits,
      }
    })
    const lend = (): Row[] => this.#saver.lend(table)
    return Object.defineProperty(defineMock(mocks), 'rows', {
      get: lend,
      set(rows: Row[]) {
        lend()
        table.replaceLent(rows)
      },
    }) as Resource
  }

  #tableOf(file: string, url: string, { data = [], persist, scene, idKey = 'id' }: ResourceOptions): Table {
    const { key, file: persisted }: ReturnType<ResourceHooks['open']> = persist
      ? this.#hooks.open(persist)
      : { key: [url, ...toList(scene)].join('@') }
    this.#store.define<Row[]>(file, key, data, {
      kind: 'resource',
      persist: false,
      isFixed: isImmutable(data),
      // The same list may feed several resources, such as one for each scene.
      prepare: (value) => {
        if (!isRowList(value)) throw new Error(`The data of the resource ${url} must be a list of objects.`)
        // The file, if there is one, wins over new data.
        persisted?.forget()
        return isImmutable(value) ? value : markImmutable(copyOf(value))
      },
    })
    const table =
      this.#tables.get(key) ??
      new Table({
        cell: () => this.#store.cellOf(key),
        restart: () => this.#store.restart(key),
        file: persisted,
        onLoss: (error) => this.#saver.noteLoss(error),
      })
    this.#tables.set(key, table)
    this.#saver.isInUse ||= persisted !== undefined
    table.idKey = idKey
    table.refresh()
    return table
  }
}
