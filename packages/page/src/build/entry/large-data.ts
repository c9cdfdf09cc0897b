import { isData, textOf, type Survey, type SurveyedFile } from '../survey.ts'

/** In characters of compact JSON. More data than this is fetched when it is first asked for. */
const MAX_DATA_OF_FILE = 32 * 1024
const MAX_DATA_IN_SCRIPT = 256 * 1024

/**
 * The files that stay out of the script until a request could need them. They are data that no code imports, so
 * nothing can tell when they are read. Code keeps its own large data out with `import()`.
 */
export function filesToFetch({ files }: Survey): Set<SurveyedFile> {
  // Code that reads a collection's rows needs the plugin that fills them in.
  const readsRows = files.some(({ modules }) =>
    [...modules].some((node) => !isData(node) && /\bdefineRows\b/.test(textOf(node))),
  )
  const sized = files
    .filter(({ role }) => !(readsRows && role.kind === 'plugin'))
    .filter(({ mocks, modules }) => mocks.length > 0 && [...modules].every(isData))
    .map((file) => ({ file, size: [...file.modules].reduce((size, node) => size + textOf(node).length, 0) }))
  const fetched = new Set<SurveyedFile>()
  let room = MAX_DATA_IN_SCRIPT
  for (const { file, size } of sized.sort((a, b) => a.size - b.size)) {
    const isImported = [...file.modules].some(({ importers }) => ![...importers].every(isData))
    if (file.role.kind === 'plugin' || (!isImported && size > Math.min(MAX_DATA_OF_FILE, room)))
      fetched.add(file)
    else room -= size
  }
  return fetched
}
