import { entryOf } from '@mockdock/core/internal'
import { loadLater } from '../module-reference.ts'
import { textOf } from '../survey.ts'
import { objectCode } from './entry-writer.ts'
import { moduleCode, type FileParts } from './module-code.ts'
import { publicFilesOf } from './public-files.ts'

/** Code for a running plugin. Its runtime is in the script, and its data and library are fetched when it needs them. */
export function pluginCode({ survey: { host, run }, writer }: FileParts, index: number): string {
  const plugin = host.plugins[index]!
  const start = writer.constant(`plugin${index}`, () => {
    const written = objectCode({
      createRuntime: writer.import('createRuntime', plugin.runtime.path, `runtime${index}`),
      settings: JSON.stringify(plugin.settings),
      importLibrary: plugin.library && `() => ${loadLater(plugin.library())}`,
      fetchData:
        plugin.load && `(site) => ${writer.fetchedJson(textOf(run.runner.graph.find(entryOf(plugin)!)))}`,
    })
    return `${writer.use('pagePlugin', 'browser/read/plugins')}(${written})`
  })
  return `${start}(site)`
}

/** Code for the definitions of a plugin's own file. */
export function ownFileCode(parts: FileParts, index: number): string {
  const { file, survey, writer } = parts
  const own = objectCode({
    name: JSON.stringify(file.name),
    values: writer.use('values', 'browser/helpers/mock-data'),
    publicFiles: JSON.stringify(publicFilesOf(parts)),
    module: !survey.host.plugins[index]!.load && `await ${moduleCode(parts)}`,
  })
  return `${writer.use('readPlugin', 'browser/read/plugins')}(site, ${pluginCode(parts, index)}, ${own})`
}
