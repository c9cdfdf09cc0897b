import { backendPatchesIn, buildsFor, fakerSpecifier, SnapshotTaker, stepsOf } from '@mockdock/core/internal'
import type { MockHttpItem } from '@mockdock/core/modules/model/mock'
import { PageFaults } from './page-faults.ts'
import type { Survey } from './survey.ts'

function placesOf({ mocks, run }: Survey, test: (step: MockHttpItem) => unknown): string[] {
  return [
    ...new Set(mocks.filter((mock) => stepsOf(mock).some(test)).map((mock) => run.locator.placeOf(mock))),
  ]
}

/** Throws if a file does not compile, or must not be published. Gives the warnings that the other target gives too. */
export async function refuseBrokenFiles(survey: Survey): Promise<ReadonlySet<string>> {
  const { options, host, files, source } = survey
  refuseServers(survey)
  refusePersistedFiles({ files, host })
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

/** Before bundling, which would only list the parts of Node that the library imports. */
function refuseServers({ servers, run }: Survey): void {
  const lines = servers.map(
    (mock) =>
      `${run.locator.placeOf(mock)} has a ${mock.traits.server!.protocol} server, which needs Node and cannot run in a page. Add its file to build.exclude.`,
  )
  if (lines.length > 0)
    throw new PageFaults(
      lines,
      servers.map(({ file }) => file),
    )
}

/** In a file that is both the data and the store, the first rows cannot be told from later ones. */
function refusePersistedFiles({ files, host }: Pick<Survey, 'files' | 'host'>): void {
  const stored = files.find(({ role }) => role.kind === 'plugin' && host.plugins[role.index]!.persists)
  if (stored)
    throw new Error(
      `[mockdock] ${stored.name} is written by persist, so a demo would publish the rows that were typed in during development. Give the demo a file of its own, or build it without persist to publish this one as it is.`,
    )
}

/** What the run has shown to be wrong, and what will be different in a page. */
export function warningsOf(
  survey: Survey,
  hasRecordings: boolean,
  saidElsewhere: ReadonlySet<string>,
): string[] {
  const { options, run } = survey
  const warnings = run.problems.list().flatMap(({ message }) => (saidElsewhere.has(message) ? [] : message))
  const unless = hasRecordings ? ' unless a recording answers' : ''
  for (const place of new Set(backendPatchesIn(survey.mocks).map((mock) => run.locator.placeOf(mock))))
    warnings.push(
      `${place} has a patch, but a page has no backend to fetch from${unless}. Give it a body to patch.`,
    )
  if (options.cookiesOptions?.keys?.length)
    warnings.push(
      'cookiesOptions.keys stay out of the page, where anyone could read them, so cookies are neither signed nor checked there.',
    )
  return warnings
}
