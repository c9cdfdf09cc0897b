import { buildOptionsOf, buildsFor, hashText, Logger, settle, withoutLeftOut } from '@mockdock/core/internal'
import type { Host } from '@mockdock/core/modules/model/host'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import { PAGE_SCRIPT } from '../browser/layout.ts'
import { bundleBoot } from './bundle-boot.ts'
import { bundleMocks } from './bundle-mocks.ts'
import { writeEntry } from './entry-code.ts'
import { recordedPaths, recordingsToInclude } from './entry/recordings-code.ts'
import { reachOf } from './reach.ts'
import { refuseBrokenFiles, warningsOf } from './review.ts'
import { withSurvey } from './survey.ts'

export interface BrowserBuild {
  /** What each page loads first, from the output folder. Its query changes with its content. */
  script: string
  /** By their paths from the output folder, with forward slashes. */
  files: Map<string, string | Uint8Array>
}

/** The files that run a project's mocks in its pages. `forStories` lets a page start them again, and add to them. */
export async function buildBrowser(
  written: MockServerPluginOptions,
  given: Host,
  forStories = false,
): Promise<BrowserBuild> {
  // What both targets would say is left to the other.
  const isAlone = !buildsFor('node', written)
  const { host } = settle(isAlone ? written : { ...written, log: 'silent' }, given)
  const logger = new Logger(given.logger ?? console, written.log ?? 'info')
  const warnOnce = (message: string): void => (isAlone ? logger.write('warn', message) : undefined)
  const options = withoutLeftOut(written, host, warnOnce)
  const { worker = true } = buildOptionsOf(options)
  const recordings = await recordingsToInclude(options, host.root, warnOnce)
  const { entry, mocks, count } = await withSurvey(options, host, async (survey) => {
    const saidElsewhere = await refuseBrokenFiles(survey)
    for (const warning of warningsOf(survey, recordings.length > 0, saidElsewhere))
      logger.write('warn', warning)
    return {
      entry: await writeEntry(survey, recordings, forStories),
      mocks: survey.mocks,
      count: survey.files.length,
    }
  })
  const { engine, files: chunks, warnings, published } = await bundleMocks(entry, host, forStories)
  for (const warning of warnings) logger.write('warn', warning)
  const reach = reachOf([...mocks, ...recordedPaths(recordings)], options)
  const boot = await bundleBoot({ reach, engine, hasWorker: worker, forStories })
  const env = published.length > 0 ? `, including these values of process.env: ${published.join(', ')}` : ''
  logger.write(
    'info',
    `Wrote ${PAGE_SCRIPT} with ${count} mock ${count === 1 ? 'file' : 'files'}. They run in the page, so all that they hold is public${env}.`,
  )
  return {
    script: `${PAGE_SCRIPT}?v=${hashText(boot.get(PAGE_SCRIPT)!)}`,
    files: new Map<string, string | Uint8Array>([...boot, ...chunks, ...entry.assets]),
  }
}
