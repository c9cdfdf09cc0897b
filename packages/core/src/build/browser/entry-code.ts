import { hashText } from '../../base/hash-text.ts'
import { lookUpType } from '../../node/media-types.ts'
import type { Host } from '../../model/host.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { serviceOptions, toSource } from '../service-options.ts'
import { ownModule } from './own-module.ts'
import type { PageSurvey } from './survey.ts'

/** The module that the second script is bundled from. */
export interface Entry {
  code: string
  /** Files that are fetched as they are, by their paths from the output folder. */
  assets: Map<string, Uint8Array>
}

export async function writeEntry(
  survey: PageSurvey,
  options: MockServerPluginOptions,
  host: Host,
): Promise<Entry> {
  const imports = new Map<string, string>()
  const use = (name: string, module: string): string => (imports.set(name, module), name)
  const features: string[] = []
  if (survey.hasValues) features.push(use('keepValues', 'browser/helpers/keep-values'))
  if (survey.files.some(({ mocks }) => mocks.some(({ definition }) => definition.ws)))
    features.push(use('serveSockets', 'browser/sockets/serve-sockets'))
  const files = survey.files
    .filter(({ role }) => role.kind === 'mocks')
    .map(({ name, path, lines }) => {
      const read = `${use('exportedMocks', 'sources/code/exported-mocks')}(require(${JSON.stringify(path)}), '')`
      return `{ name: ${JSON.stringify(name)}, lines: [${lines.join()}], read: () => ${read} }`
    })
  const types: Record<string, string> = {}
  for (const { definition } of survey.files.flatMap(({ mocks }) => mocks))
    if (!definition.ws && definition.type) types[definition.type] = await lookUpType(definition.type)
  const { log = 'error' } = typeof options.build === 'object' ? options.build : {}
  const served = { ...serviceOptions(options, host), cors: undefined, cookiesOptions: undefined, log }
  const start = `export default ${use('startMocks', 'browser/serve/start')}({
options: ${toSource(served, '')}, version: ${JSON.stringify(hashText(files.join()))}, types: ${JSON.stringify(types)},
features: [${features.join()}], files: [
${files.join(',\n')}
]})`
  const head = [...imports].map(
    ([name, module]) => `import { ${name} } from ${JSON.stringify(ownModule(module))}\n`,
  )
  return { code: head.join('') + start, assets: new Map() }
}
