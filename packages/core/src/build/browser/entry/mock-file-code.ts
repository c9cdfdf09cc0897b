import { MOCK_JS } from '../../../project/read/dialect-reader.ts'
import { exportedMocks, exportedValues, exportOrder } from '../../../sources/code/exported-mocks.ts'
import { exportedHandlers } from '../../../sources/msw/exported-handlers.ts'
import { rowFileOf } from '../../../sources/resources/written-resource.ts'
import { loadNow } from '../module-reference.ts'
import { isData, textOf } from '../survey.ts'
import { objectCode } from './entry-writer.ts'
import { moduleCode, type FileParts } from './module-code.ts'

/** A vite-plugin-mock file may export a function, which is given `env` and `mode`. It gets what it mentions. */
function envOf({ file, survey }: FileParts): object {
  const { default: main = file.exports } = Object(file.exports) as { default?: unknown }
  if (typeof main !== 'function') return {}
  const words = new Set([...file.modules].flatMap((node) => textOf(node).match(/\w+/g) ?? []))
  return Object.fromEntries(
    Object.entries(survey.source.env).filter(([name]) => name === 'MODE' || words.has(name)),
  )
}

function dialectCode(parts: FileParts): string | undefined {
  const { file, survey, writer } = parts
  const { dialect } = survey.options
  const { runner } = survey.run
  if (!dialect || isData(runner.graph.find(file.path))) return undefined
  const given = [writer.use('translate', `sources/dialects/${dialect}`), JSON.stringify(envOf(parts))]
  if (dialect === 'vite-plugin-mock' && runner.canImport(file.path, MOCK_JS))
    given.push(`() => ${loadNow(MOCK_JS, file.path)}`)
  return `${writer.use('inDialect', 'browser/read/dialect')}(${given.join()})`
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
  const hasHandlers = Boolean(attempt(() => exportedHandlers(exportedValues(exports, order)).length))
  const steps = objectCode({
    order: order.length > 0 && JSON.stringify(order),
    translate: dialectCode(parts),
    expand:
      resources.length > 0 &&
      `${writer.use('writtenResources', 'browser/read/resources')}(site, ${JSON.stringify(name)})`,
    handlers: hasHandlers && `${writer.use('mswHandlers', 'browser/read/msw')}(site)`,
  })
  return `${writer.use('readMockFile', 'browser/read/mock-file')}(${moduleCode(parts)}, ${steps})`
}
