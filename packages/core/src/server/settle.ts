import { resolve } from 'node:path'
import type { Host } from '../model/host.ts'
import { canonicalPath } from '../node/disk/canonical-path.ts'
import { Logger } from '../base/logger.ts'
import { checkOptions } from '../model/check-options.ts'
import type { MockServerPluginOptions } from '../model/options.ts'

/** Checks the options, and applies the two that everything else depends on: `cwd` and `log`. */
export function settle(options: MockServerPluginOptions, host: Host): { host: Host; logger: Logger } {
  const sink = host.logger ?? console
  checkOptions(options, new Logger(sink, options.log === 'silent' ? 'silent' : 'warn'))
  return {
    host: { ...host, root: canonicalPath(resolve(host.root, options.cwd ?? '.')) },
    logger: new Logger(sink, options.log ?? 'info'),
  }
}
