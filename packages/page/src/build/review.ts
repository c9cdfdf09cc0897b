import { buildsFor, fakerSpecifier, patchesBackend, SnapshotTaker, stepsOf } from '@mockdock/core/internal'
import type { MockHttpItem } from '@mockdock/core/modules/model/mock'
import type { Survey } from './survey.ts'

function placesOf({ mocks, run }: Survey, test: (step: MockHttpItem) => unknown): string[] {
  return [
    ...new Set(mocks.filter((mock) => stepsOf(mock).some(test)).map((mock) => run.locator.placeOf(mock))),
  ]
}

/** Throws if a file does not compile. Gives the warnings that the other target gives too. */
export async function refuseBrokenFiles({
  options,
  host,
  files,
  source,
}: Survey): Promise<ReadonlySet<string>> {
  // It fails in the words of the other target.
  const taker = new SnapshotTaker(source, {
    base: host.root,
    root: host.root,
    entries: files.map(({ path, role }) => [path, role]),
    plugins: host.plugins,
    faker: fakerSpecifier(options.templates ?? undefined),
    others: [],
  })
  await taker.take()
  return buildsFor('node', options) ? taker.warnings : new Set()
}

/** Lines for the error that fails the build. */
export function findProxies(survey: Survey): string[] {
  return placesOf(survey, ({ proxy }) => proxy).map(
    (place) =>
      `${place} has a proxy, which needs Node and cannot run in a page. Give the mock a body, or add its file to build.exclude.`,
  )
}

/** What the run has shown to be wrong, and what will be different in a page. */
export function warningsOf(
  survey: Survey,
  hasRecordings: boolean,
  saidElsewhere: ReadonlySet<string>,
): string[] {
  const { options, host, run } = survey
  const warnings = run.problems.list().flatMap(({ message }) => (saidElsewhere.has(message) ? [] : message))
  const unless = hasRecordings ? ' unless a recording answers' : ''
  for (const place of placesOf(survey, patchesBackend))
    warnings.push(
      `${place} has a patch, but a page has no backend to fetch from${unless}. Give it a body to patch.`,
    )
  for (const { name, role } of survey.files)
    if (role.kind === 'plugin' && host.plugins[role.index]!.persists)
      warnings.push(
        `${name} is both the data and the file that persist writes, so the page gets the rows that were typed in during development. Give the demo a file of its own.`,
      )
  if (options.cookiesOptions?.keys?.length)
    warnings.push(
      'cookiesOptions.keys stay out of the page, where anyone could read them, so cookies are neither signed nor checked there.',
    )
  return warnings
}
