import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { canonicalPath, Logger, mockDirOf } from '@mockdock/core/internal'
import type { Host } from '@mockdock/core/modules/model/host'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import { CHUNK_FOLDER, WORKER_SCRIPT } from '../browser/layout.ts'
import { buildBrowser } from '../build/build-browser.ts'
import { checkNames, listSiteFiles } from './site-files.ts'
import { SitePages, type SiteLayout } from './site-pages.ts'
import { hasPageMocks } from './preview.ts'

/** Adds the mocks to a finished site, in place of those of an earlier run. */
export async function writeSite(
  options: MockServerPluginOptions,
  host: Host,
  layout: SiteLayout,
): Promise<void> {
  const { outDir } = layout
  const mockDir = canonicalPath(resolve(host.root, options.cwd ?? '.', mockDirOf(options)))
  // A site of plain files may be its own project.
  const isPartOfSite = (folder: string): boolean =>
    folder !== mockDir && !/^(?:\.|node_modules$)/.test(basename(folder))
  if (!hasPageMocks(outDir)) checkNames(listSiteFiles(outDir, isPartOfSite))
  const { script, files } = await buildBrowser(options, host)

  for (const name of [CHUNK_FOLDER, WORKER_SCRIPT])
    rmSync(join(outDir, name), { recursive: true, force: true, maxRetries: 3 })
  const names = listSiteFiles(outDir, isPartOfSite)
  for (const [name, content] of files) {
    mkdirSync(dirname(join(outDir, name)), { recursive: true })
    writeFileSync(join(outDir, name), content)
  }
  const pages = new SitePages(script, layout)
  pages.editWritten(names)
  const { size } = pages.names
  if (size === 0) return pages.explainLoading(options, host)
  new Logger(host.logger ?? console, options.log ?? 'info').write(
    'info',
    `Added the script to ${size} ${size === 1 ? 'page' : 'pages'}.`,
  )
}
