import { entryOf } from '@mockdock/core/internal'
import { loadLater } from '../module-reference.ts'
import { textOf } from '../survey.ts'
import { objectCode } from './entry-writer.ts'
import { moduleCode, type FileParts } from './module-code.ts'
import { publicFilesOf } from './public-files.ts'

/** Code for a running plugin. Its runtime is in the script, and its data and library are fetched when it needs them. */
export function pluginCode(
  { survey: { host, run }, writer }: Pick<FileParts, 'survey' | 'writer'>,
  index: number,
): string {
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

/** Code for a function that gives the plugins whose mocks a story may add. One with a library must be in use. */
export function storyPluginsCode(parts: Pick<FileParts, 'survey' | 'writer'>): string {
  const { host, run } = parts.survey
  const used = new Set([...run.plugins.usedBy.values()].flat())
  const plugins = host.plugins.flatMap((plugin, index) =>
    !plugin.library || plugin.file || used.has(index) ? pluginCode(parts, index) : [],
  )
  return `(site) => [${plugins.join()}]`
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
