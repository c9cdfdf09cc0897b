import type { DatabaseSettings } from '../../../model/database-options.ts'
import { isData, textOf } from '../survey.ts'
import { moduleCode, type FileParts } from './module-code.ts'
import { publicFilesOf } from './public-files.ts'

/** Code for the definitions of a json-server database. */
export function databaseCode(parts: FileParts, { prefix }: DatabaseSettings): string {
  const { file, isLater, survey, writer } = parts
  const node = survey.run.runner.graph.find(file.path)
  const document = isData(node)
    ? `${writer.use('parseKeepingDigits', 'base/json/exact-json')}(${writer.json(textOf(node) || '{}', isLater)})`
    : `await ${writer.use('exportedDocument', 'sources/database/database')}((await ${moduleCode(parts)}).exports)`
  const rest = [file.name, prefix, publicFilesOf(parts)].map((value) => JSON.stringify(value))
  return `${writer.use('readDatabase', 'browser/read/database')}(${document}, ${rest.join()})`
}
