import { hashText } from '../../base/hash-text.ts'
import type { Host } from '../../model/host.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { PAGE_SCRIPT } from '../../model/page.ts'
import { settle } from '../../server/settle.ts'
import { withoutLeftOut } from '../left-out.ts'
import { bundleBoot } from './bundle-boot.ts'
import { bundleMocks } from './bundle-mocks.ts'
import { writeEntry } from './entry-code.ts'
import { reachOf } from './reach.ts'
import { surveyForPage } from './survey.ts'

export interface BrowserBuild {
  /** What each page loads first, from the output folder. Its query changes with its content. */
  script: string
  /** By their paths from the output folder, with forward slashes. */
  files: Map<string, string | Uint8Array>
}

/** The files that run a project's mocks in its pages. */
export async function buildBrowser(written: MockServerPluginOptions, given: Host): Promise<BrowserBuild> {
  const { host, logger } = settle(written, given)
  const options = withoutLeftOut(written, host.root, (message) => logger.write('warn', message))
  const { worker = true } = typeof options.build === 'object' ? options.build : {}
  const survey = await surveyForPage(options, host)
  for (const { message } of survey.problems) logger.write('warn', message)
  const entry = await writeEntry(survey, options, host)
  const { engine, files: chunks } = await bundleMocks(entry, options, host)
  const reach = reachOf(
    survey.files.flatMap(({ mocks }) => mocks),
    options,
  )
  const boot = await bundleBoot({ reach, engine, hasWorker: worker })
  const count = survey.files.length
  logger.write(
    'info',
    `Wrote ${PAGE_SCRIPT} with ${count} mock ${count === 1 ? 'file' : 'files'}. They run in the page, so all that they hold is public.`,
  )
  return {
    script: `${PAGE_SCRIPT}?v=${hashText(boot.get(PAGE_SCRIPT)!)}`,
    files: new Map<string, string | Uint8Array>([...boot, ...chunks, ...entry.assets]),
  }
}
