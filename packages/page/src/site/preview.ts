import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isFile, Logger } from '@mockdock/core/adapter'
import type { Host } from '@mockdock/core/modules/model/host'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import { CHUNK_FOLDER, PAGE_SCRIPT } from '../browser/layout.ts'

/** Whether a build for the browser has written to this folder. */
export function hasPageMocks(outDir: string): boolean {
  const script = join(outDir, PAGE_SCRIPT)
  return isFile(script) && readFileSync(script, 'utf8').includes(`${CHUNK_FOLDER}/mocks-`)
}

/** Whether a preview should answer no call, as on a static host. The output decides, since modes may differ. */
export function previewsPageMocks(outDir: string, options: MockServerPluginOptions, host: Host): boolean {
  if (!hasPageMocks(outDir)) return false
  new Logger(host.logger ?? console, options.log ?? 'info').write(
    'info',
    'This build runs its mocks in the page, so the preview server has none, like a static host.',
  )
  return true
}
