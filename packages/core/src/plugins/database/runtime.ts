import { isRecord } from '../../base/field-rules.ts'
import { isImmutable } from '../../base/immutable.ts'
import type { PersistedFile } from '../../project/read/plugin-runs.ts'
import { copyOf } from '../../sources/data/mock-data.ts'
import { misspeltIdIn } from '../../sources/resources/row-ids.ts'
import type { PluginFile, Runtime, RuntimeContext } from '../../sources/plugin-runtime.ts'
import type { DatabaseFile } from './database-file.ts'
import { contentOf, Database, exportedDocument, type Content } from './database.ts'
import type { DatabaseSettings } from './options.ts'

type File = PluginFile<unknown> & PersistedFile

async function declaredIn({ loaded }: File, isCode: boolean): Promise<() => Content> {
  if (!isCode) return () => contentOf(loaded.data === undefined ? {} : loaded.data)
  // The module may go on changing what it has exported.
  const content = contentOf(copyOf(await exportedDocument(loaded.data)))
  return () => content
}

function warnOfOddValues(database: Database, file: File): void {
  const warn = (issue: string): void => file.report('warn', `${file.name} ${issue}`)
  if (database.kinds.size === 0) warn('has nothing to serve. Give it a list, as in { "posts": [] }.')
  if (database.kinds.has('')) warn('has an empty name, which gets no route. Give it a name.')
  const { idKey } = database.keys
  const lists = database.lists.map((name) => database.rowsOf(name))
  const meantKey = lists.map(misspeltIdIn).find(Boolean)
  if (meantKey && idKey === 'id' && !lists.some(([first = {}]) => idKey in first))
    warn(`has rows with no "id". Give the database idKey: "${meantKey}", or the command --id ${meantKey}.`)
  for (const [name, value] of database.content) {
    if (!Array.isArray(value) || database.isList(name) || !value.some(isRecord)) continue
    const place = value.findIndex((item) => !isRecord(item)) + 1
    warn(`can serve "${name}" only as a whole, since its item ${place} is not an object. Remove that item.`)
  }
}

export function createRuntime({ settings, hasPages }: RuntimeContext<DatabaseSettings>): Runtime {
  const { prefix, isCode, keys } = settings
  let database: Database | undefined
  // One store lasts through the versions of the file.
  let store: DatabaseFile | undefined
  return {
    async mocks(file: File) {
      const { values, openStore, isPublicFile } = file
      const { databaseMocks } = await import('./database-mocks.ts')
      if (openStore) {
        const { DatabaseFile } = await import('./database-file.ts')
        store ??= new DatabaseFile(
          openStore(() => store!.claimsChange()),
          keys.idKey,
        )
        // A build's data has been through JSON, and so may not be all that the text says.
        if (isImmutable(file.loaded.data)) store.loaded = { text: file.source!, value: file.loaded.data }
      }
      database = new Database(await declaredIn(file, isCode), { values, file, store, keys, isCode })
      warnOfOddValues(database, file)
      return databaseMocks(database, { prefix, hasPages, isPublicFile })
    },
    onReset: () => database?.saveReset(),
  }
}
