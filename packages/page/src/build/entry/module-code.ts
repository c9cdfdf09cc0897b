import { loadLater, loadNow } from '../module-reference.ts'
import { isData, textOf, type Survey, type SurveyedFile } from '../survey.ts'
import type { EntryWriter } from './entry-writer.ts'
import type { TemplateCode } from './template-code.ts'

/** What the code for one file is written from. */
export interface FileParts {
  file: SurveyedFile
  /** Whether its data stays out of the script. */
  isLater: boolean
  survey: Survey
  writer: EntryWriter
  templates: TemplateCode
}

/** Code for a module as `{ exports }`, or a promise of that. */
function referenceTo(path: string, { isLater, survey, writer }: FileParts): string {
  const node = survey.run.runner.graph.find(path)
  // Code that imports a data file must get the very same value.
  if (!node || ![node, ...node.importers].every(isData)) return isLater ? loadLater(path) : loadNow(path)
  const parse = (json: string): string =>
    `({ exports: ${writer.use('dataExports', 'project/run/data-exports')}(${json}) })`
  const text = textOf(node)
  return isLater
    ? `${writer.fetchedJson(text)}.then((json) => ${parse('json')})`
    : parse(writer.json(text, false))
}

/** Code for a promise of the file's `{ exports }`, with all that it includes at hand. Its module starts at once. */
export function moduleCode(parts: FileParts): string {
  const { file, survey, writer, templates } = parts
  const { locator } = survey.run
  let code = referenceTo(file.path, parts)
  if (file.isPromised) {
    const settle = writer.use('promisedExports', 'sources/code/promised-exports')
    code = `Promise.resolve(${code}).then((loaded) => ${settle}(loaded.exports) ?? loaded)`
  }
  const includes = templates.includesOf(file).map(({ from, specifier, path }) => {
    const names = [locator.nameOf(from), specifier, locator.nameOf(path)].map((text) => JSON.stringify(text))
    return `[${names.join()}, ${referenceTo(path, parts)}]`
  })
  if (includes.length === 0) return code
  return `${writer.use('withIncludes', 'browser/read/includes')}(${code}, [${includes.join()}])`
}
