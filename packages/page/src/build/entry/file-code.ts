import { pathsReaching } from '../reach.ts'
import { objectCode } from './entry-writer.ts'
import { mockFileCode } from './mock-file-code.ts'
import { moduleCode, type FileParts } from './module-code.ts'
import { plainBodyOf, routeCode } from './route-code.ts'
import { ownFileCode } from './plugin-code.ts'

/** A file with more paths than this is fetched for every call under their first segments. */
export const MAX_PATHS = 200

function definitionsCode(parts: FileParts): string | undefined {
  const { role, mocks, exports } = parts.file
  const { writer, templates } = parts
  switch (role.kind) {
    case 'mocks':
      return mockFileCode(parts)
    case 'route':
      return routeCode(parts, role.name)
    case 'template-helpers':
      if (!templates.isUsed || exports === undefined) return undefined
      return `${writer.use('readHelpers', 'browser/read/templates')}(await ${moduleCode(parts)})`
    case 'plugin':
      return mocks.length > 0 ? ownFileCode(parts, role.index) : undefined
  }
}

/** The line of each mock by its position, or 0. One that is written in another file has its whole place. */
function linesOf({ file: { mocks, name, role }, survey: { run } }: FileParts): (number | string)[] {
  // Finding thousands of operations in their document would take long.
  if (role.kind !== 'mocks') return []
  const lines: (number | string)[] = []
  for (const mock of mocks) {
    const place = run.locator.placeOf(mock)
    while (lines.length < mock.position) lines.push(0)
    lines.push(
      place.startsWith(`${name}:`) ? Number(place.slice(name.length + 1)) : place === name ? 0 : place,
    )
  }
  return lines
}

/** Code for a `PageFile`. Nothing if the page has no use for the file. */
export function fileCode(parts: FileParts): string | undefined {
  const { file, isLater, survey, writer } = parts
  const { baseUrl } = survey.options
  let definitions = definitionsCode(parts)
  if (definitions === undefined) return undefined
  if (baseUrl) {
    const withBase = `${writer.use('withBaseUrl', 'sources/routes/base-url')}(${JSON.stringify(baseUrl)}, each)`
    definitions = `(await ${definitions}).map((each) => ${withBase})`
  }
  // A plain route is known without its body.
  const waits = isLater && plainBodyOf(parts) === undefined
  return objectCode({
    name: JSON.stringify(file.name),
    lines: JSON.stringify(linesOf(parts)),
    reach: waits && JSON.stringify(pathsReaching(file.mocks, MAX_PATHS)),
    read: `async (site) => ${definitions}`,
  })
}
