import { protoModuleOf } from '../../../project/protos/proto-module.ts'
import type { ModuleNode } from '../../../project/run/module-graph.ts'
import { isData, textOf, type Survey, type SurveyedFile } from '../survey.ts'

/** In characters of compact JSON. More data than this is fetched when it is first asked for. */
const MAX_DATA_OF_FILE = 32 * 1024
const MAX_DATA_IN_SCRIPT = 256 * 1024

/** Code with these may act on its surroundings as it starts. */
const SURROUNDINGS =
  /\b(?:globalThis|global|window|self|document|process|prototype|(?:local|session)Storage|set(?:Timeout|Interval))\b/

/** The compiled proto files are fetched by themselves, whichever mock needs them. */
function dataSizeOf({ modules }: SurveyedFile, { host }: Survey): number {
  const data = [...modules].filter((node) => isData(node) && node.file !== protoModuleOf(host.root))
  return data.reduce((size, node) => size + textOf(node).length, 0)
}

/** Whether the other files cannot tell when this one starts. */
function standsAlone({ path, modules }: SurveyedFile, { files, run }: Survey): boolean {
  const isOwn = (node: ModuleNode | undefined): boolean => modules.has(node!)
  const code = [...modules].filter((node) => !isData(node))
  const isShared = (node: ModuleNode): boolean =>
    (node.file !== path && run.entries.has(run.locator.nameOf(node.file))) ||
    // Data files only read what they include.
    [...node.importers].some((importer) => !isOwn(importer) && (code.length > 0 || !isData(importer)))
  // A package has state too, such as faker's seed.
  const reachesOut = (node: ModuleNode): boolean =>
    !node.lastGood ||
    SURROUNDINGS.test(textOf(node)) ||
    node.lastGood.compiled!.requires.length > 0 ||
    node.lastGood.imports.some(({ kind, id }) => kind === 'package' && !id.startsWith('node:'))
  if ([...modules].some(isShared) || code.some(reachesOut)) return false

  const values = run.values.list()
  return run.values.declarers().every((declarers, index) => {
    const own = declarers.filter((file) => isOwn(run.runner.graph.find(file)))
    if (own.length === 0) return true
    const { kind, key } = values[index]!
    // A mock may name the key only when it answers.
    const isNamed = (node: ModuleNode): boolean => !isOwn(node) && !isData(node) && textOf(node).includes(key)
    return (
      own.length === declarers.length &&
      (kind !== 'data' || !files.some((file) => [...file.modules].some(isNamed)))
    )
  })
}

/** The files whose data stays out of the script, until a request could need it. */
export function filesToDefer(survey: Survey): Set<SurveyedFile> {
  const deferred = new Set<SurveyedFile>()
  const sized = survey.files
    .filter(({ mocks }) => mocks.length > 0)
    .map((file) => ({ file, size: dataSizeOf(file, survey) }))
  let room = MAX_DATA_IN_SCRIPT
  for (const { file, size } of sized.sort((a, b) => a.size - b.size)) {
    const { kind } = file.role
    const isPlain = [...file.modules].every(isData)
    const isLarge = size > MAX_DATA_OF_FILE || (isPlain && size > room)
    if (
      kind === 'openapi' ||
      kind === 'proto' ||
      (kind === 'database' && isPlain) ||
      (isLarge && standsAlone(file, survey))
    )
      deferred.add(file)
    else room -= size
  }
  return deferred
}
