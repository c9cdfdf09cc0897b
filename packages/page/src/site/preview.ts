import { Logger } from '@mockdock/core/adapter'
import type { Host } from '@mockdock/core/modules/model/host'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import { hasPageMocks } from './site-files.ts'

/** Whether a preview should answer no call, as on a static host. The output decides, since modes may differ. */
export function previewsPageMocks(outDir: string, options: MockServerPluginOptions, host: Host): boolean {
  if (!hasPageMocks(outDir)) return false
  new Logger(host.logger ?? console, options.log ?? 'info').write(
    'info',
    'This build runs its mocks in the page, so the preview server has none, like a static host.',
  )
  return true
}
