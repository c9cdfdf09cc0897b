import { hashText, Logger, toList } from '@mockdock/core/internal'
import { messageOf } from '@mockdock/core/adapter'
import type { Host } from '@mockdock/core/modules/model/host'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import { PAGE_SCRIPT } from '../browser/layout.ts'
import { START_RUN } from '../browser/stories/runs.ts'
import { buildBrowser, type BrowserBuild } from './build-browser.ts'
import { PageFaults } from './page-faults.ts'

/** Each stage of the build finds faults of its own, so this may take several tries. */
async function buildWhatRuns(
  options: MockServerPluginOptions,
  host: Host,
  found: PageFaults[],
): Promise<BrowserBuild> {
  const leftOut = found.flatMap(({ mockFiles }) => mockFiles)
  try {
    return await buildBrowser({ ...options, exclude: [...toList(options.exclude), ...leftOut] }, host, true)
  } catch (error) {
    if (!(error instanceof PageFaults) || error.mockFiles.every((file) => leftOut.includes(file))) throw error
    found.push(error)
    return buildWhatRuns(options, host, found)
  }
}

async function buildWithWarning(options: MockServerPluginOptions, host: Host): Promise<BrowserBuild> {
  const logger = host.logger ?? console
  // Nothing is written or published, so the build's own news would mislead. Each try repeats the warnings.
  const said = new Set<string>()
  const warn = (line: string): void => {
    if (!said.has(line)) logger.warn(line)
    said.add(line)
  }
  const found: PageFaults[] = []
  const build = await buildWhatRuns(
    options,
    { ...host, logger: { info() {}, warn, error: (line) => logger.error(line) } },
    found,
  )
  if (found.length === 0) return build

  const names = found.flatMap(({ mockFiles }) => mockFiles).join(', ')
  const faults = found.flatMap((each) => each.faults).join('\n')
  const warning = `Stories run without ${names}, and storybook build will fail.\n${faults}`
  new Logger(logger, options.log ?? 'info').write('warn', warning)
  // A story whose call got a 404 is looked into in the browser.
  const inPage = `console.warn('[mockdock] %s', ${JSON.stringify(warning)})`
  build.files.set(PAGE_SCRIPT, `${build.files.get(PAGE_SCRIPT) as string};${inPage}`)
  return build
}

/**
 * For a Storybook that is served or tested. A file that a page cannot run is left out, where it would fail a site.
 * After any other fault, each story shows the error.
 */
export function buildServedStories(options: MockServerPluginOptions, host: Host): Promise<BrowserBuild> {
  return buildWithWarning(options, host).catch((error: unknown) => {
    const logger = host.logger ?? console
    logger.error(messageOf(error))
    const start = `globalThis[Symbol.for(${JSON.stringify(START_RUN.description)})]`
    const code = `${start} = () => { throw new Error(${JSON.stringify(messageOf(error))}) }`
    return { script: `${PAGE_SCRIPT}?v=${hashText(code)}`, files: new Map([[PAGE_SCRIPT, code]]) }
  })
}
