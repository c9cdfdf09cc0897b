import { patchesBackend } from '../../engine/behave/behaviour.ts'
import { buildsFor } from '../../model/build-targets.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { MockFolder } from '../../project/mock-folder.ts'
import { NO_MOCK_JS } from '../../project/read/dialect-reader.ts'
import { fakerSpecifier } from '../../project/read/template-support.ts'
import { stepsOf } from '../../server/survey.ts'
import { SnapshotTaker } from '../take-snapshot.ts'
import type { Survey } from './survey.ts'

function placesOf({ mocks, run }: Survey, test: (step: MockHttpItem) => unknown): string[] {
  return [
    ...new Set(mocks.filter((mock) => stepsOf(mock).some(test)).map((mock) => run.locator.placeOf(mock))),
  ]
}

/** The names of the copies of the documents that are URLs. */
function copiesOf({ host, options, run }: Survey): string[] {
  return [...new MockFolder(host.root, options).remote.keys()].map((path) => run.locator.nameOf(path))
}

/** Throws if a file does not compile, or a document could not be fetched. */
export async function refuseBrokenFiles(survey: Survey): Promise<void> {
  const { options, host, files, run, source } = survey
  const copies = copiesOf(survey)
  const unfetched = run.problems.list().find(({ file }) => copies.includes(file) && !run.entries.has(file))
  if (unfetched) throw new Error(`[mockdock] ${unfetched.message}`)
  // It fails on what does not compile, in the words of the other target.
  await new SnapshotTaker(source, {
    base: host.root,
    root: host.root,
    entries: files.map(({ path, role }) => [path, role]),
    hasContract: files.some(({ role }) => role.kind === 'openapi'),
    dialect: options.dialect,
    faker: fakerSpecifier(options.templates ?? undefined),
    others: [],
  }).take()
}

/** Lines for the error that fails the build. */
export function findProxies(survey: Survey): string[] {
  return placesOf(survey, ({ proxy }) => proxy).map(
    (place) =>
      `${place} has a proxy, which needs Node and cannot run in a page. Give the mock a body, or add its file to build.exclude.`,
  )
}

/** What the run has shown to be wrong, and what will be different in a page. */
export function warningsOf(survey: Survey, hasRecordings: boolean): string[] {
  const { options, run } = survey
  const copies = copiesOf(survey)
  const isSaidElsewhere = (file: string, message: string): boolean =>
    buildsFor('node', options) &&
    (message === NO_MOCK_JS || (copies.includes(file) && message.startsWith('Could not fetch')))
  const warnings = run.problems
    .list()
    .flatMap(({ file, message }) => (isSaidElsewhere(file, message) ? [] : message))
  const unless = hasRecordings ? ' unless a recording answers' : ''
  for (const place of placesOf(survey, patchesBackend))
    warnings.push(
      `${place} has a patch, but a page has no backend to fetch from${unless}. Give it a body to patch.`,
    )
  for (const { name, role } of survey.files)
    if (role.kind === 'database' && role.keptAt !== undefined)
      warnings.push(
        `${name} is both the database and the file that persist writes, so the page gets the rows that were typed in during development. Give the demo a database file of its own.`,
      )
  if (options.cookiesOptions?.keys?.length)
    warnings.push(
      'cookiesOptions.keys stay out of the page, where anyone could read them, so cookies are neither signed nor checked there.',
    )
  return warnings
}
