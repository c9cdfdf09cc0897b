import type { DatabaseSettings } from '../../model/database-options.ts'
import type { MockDataStore } from '../data/mock-data.ts'
import { Database, type Content, type ContentStore, type DatabaseParts } from './database.ts'

/** Gives the store at a path, which messages call `name`. Nothing keeps the changes in memory. */
export type OpenStore = (path: string, name: string) => ContentStore | undefined

/** The database of one server, through the versions of its file. */
export class Databases {
  readonly #values: MockDataStore
  readonly #open: OpenStore
  #current: Database | undefined

  constructor(values: MockDataStore, open: OpenStore) {
    this.#values = values
    this.#open = open
  }

  /** `declared` is asked only if nothing is stored. */
  define(
    declared: () => Content,
    { path, name }: DatabaseParts['file'],
    { keptAt }: DatabaseSettings,
  ): Database {
    const store = keptAt === undefined ? undefined : this.#open(keptAt, name)
    return (this.#current = new Database(declared, { values: this.#values, file: { path, name }, store }))
  }

  /** After a reset, the file follows the rows. */
  saveAll(): void {
    this.#current?.saveReset()
  }
}
