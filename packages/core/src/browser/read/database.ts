import { databaseMocks } from '../../sources/database/database-mocks.ts'
import { contentOf, Database } from '../../sources/database/database.ts'
import { values } from '../helpers/mock-data.ts'
import { isAmongFiles } from './public-files.ts'

/** The mocks of a json-server database. Its changes live in the tab. */
export function readDatabase(
  document: unknown,
  name: string,
  prefix: string,
  publicFiles: string[],
): object[] {
  const database = new Database(() => contentOf(document), {
    values,
    file: { path: name, name },
    store: undefined,
  })
  return databaseMocks(database, { prefix, hasPages: true, isPublicFile: isAmongFiles(publicFiles) })
}
