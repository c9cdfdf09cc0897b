import { exportedMocks, exportOrder, rowFileOf } from '@mockdock/core/internal'
import { loadNow } from '../module-reference.ts'
import { textOf } from '../survey.ts'
import { objectCode } from './entry-writer.ts'
import { moduleCode, type FileParts } from './module-code.ts'
import { pluginCode } from './plugin-code.ts'

/** A function that a file exports gets only the values that the file mentions. */
function envOf({ file, survey }: FileParts): object {
  const { default: main = file.exports } = Object(file.exports) as { default?: unknown }
  if (typeof main !== 'function') return {}
  const words = new Set([...file.modules].flatMap((node) => textOf(node).match(/\w+/g) ?? []))
  return Object.fromEntries(
    Object.entries(survey.source.env).filter(([name]) => name === 'MODE' || words.has(name)),
  )
}

function pluginSteps(parts: FileParts): Record<string, string | false> {
  const { file, survey } = parts
  const indexes = survey.run.plugins.usedBy.get(file.name) ?? []
  const plugins = indexes.map((index) => survey.host.plugins[index]!)
  const imports = plugins
    .flatMap(({ optionalImports = {}, imports = {} }) => [
      ...Object.keys(optionalImports),
      ...Object.values(imports).flat(),
    ])
    .filter((specifier) => survey.run.runner.canImport(file.path, specifier))
    .map((specifier) => `${JSON.stringify(specifier)}: () => ${loadNow(specifier, file.path)}`)
  return {
    plugins: indexes.length > 0 && `[${indexes.map((index) => pluginCode(parts, index)).join()}]`,
    imports: imports.length > 0 && `{ ${imports.join()} }`,
    env: plugins.some(({ givesEnv }) => givesEnv) && JSON.stringify(envOf(parts)),
  }
}

/** Reading exports runs their getters. The survey has reported one that throws. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** Code for the definitions of a code or data mock file. */
export function mockFileCode(parts: FileParts): string {
  const { file, survey, writer, templates } = parts
  const { exports, name, path } = file
  const order = exportOrder(exports, textOf(survey.run.runner.graph.find(path)))
  const resources = attempt(() => exportedMocks(exports, order).filter((found) => 'resource' in found)) ?? []
  for (const specifier of resources.map((written) => rowFileOf(written as object)))
    if (specifier !== undefined) attempt(() => templates.include(file, specifier))
  const steps = objectCode({
    order: order.length > 0 && JSON.stringify(order),
    ...pluginSteps(parts),
    expand:
      resources.length > 0 &&
      `${writer.use('writtenResources', 'browser/read/resources')}(site, ${JSON.stringify(name)})`,
  })
  return `${writer.use('readMockFile', 'browser/read/mock-file')}(${moduleCode(parts)}, ${steps})`
}
