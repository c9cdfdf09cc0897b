import { isRecord } from '../../base/field-rules.ts'
import { parseKeepingDigits } from '../../base/json/exact-json.ts'
import type { Problems } from '../../base/problems.ts'
import type { DatabaseSettings } from '../../model/database-options.ts'
import { copyOf } from '../../sources/data/mock-data.ts'
import { contentOf, exportedDocument, type Content } from '../../sources/database/database.ts'
import type { Databases } from '../../sources/database/databases.ts'
import type { ModuleRunner } from '../run/module-runner.ts'
import { isPublicFile } from './contract-files.ts'

export interface DatabaseReaderParts {
  root: string
  runner: ModuleRunner
  problems: Problems
  databases: Databases
  /** Whether the server also serves an app's pages. */
  hasPages: boolean
}

async function declaredIn(
  { runner }: DatabaseReaderParts,
  path: string,
  exports: unknown,
): Promise<() => Content> {
  const compiled = runner.graph.find(path)?.lastGood?.compiled
  // A data file's exports are prepared as mocks, and a row with a `url` looks like one.
  if (compiled?.isData) return () => contentOf(parseKeepingDigits(compiled.code || '{}'))
  // The module may go on changing what it has exported.
  const content = contentOf(copyOf(await exportedDocument(exports)))
  return () => content
}

/** The mocks of a json-server database. */
export async function readDatabase(
  parts: DatabaseReaderParts,
  file: { path: string; name: string; exports: unknown },
  settings: DatabaseSettings,
): Promise<object[]> {
  const { root, problems, databases, hasPages } = parts
  const { databaseMocks } = await import('../../sources/database/database-mocks.ts')
  const database = databases.define(await declaredIn(parts, file.path, file.exports), file, settings)
  const warn = (issue: string): void => problems.report(file.name, 'warn', `${file.name} ${issue}`)
  if (database.kinds.size === 0) warn('has nothing to serve. Give it a list, as in { "posts": [] }.')
  if (database.kinds.has('')) warn('has an empty name, which gets no route. Give it a name.')
  for (const [name, value] of database.content) {
    if (!Array.isArray(value) || database.isList(name) || !value.some(isRecord)) continue
    const place = value.findIndex((item) => !isRecord(item)) + 1
    warn(`can serve "${name}" only as a whole, since its item ${place} is not an object. Remove that item.`)
  }
  return databaseMocks(database, {
    prefix: settings.prefix,
    hasPages,
    isPublicFile: (url) => isPublicFile(root, url),
  })
}
