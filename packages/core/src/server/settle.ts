import { resolve } from 'node:path'
import { Logger } from '../base/logger.ts'
import { checkOptions } from '../model/check-options.ts'
import type { Host } from '../model/host.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { canonicalPath } from '../node/disk/canonical-path.ts'
import { BUILT_INS, findTools, mockDirOf } from '../plugins/index.ts'
import { listedPlugins } from '../project/plugins/listed-plugins.ts'
import type { ProjectHost } from '../project/plugins/plugin.ts'

/** Checks the options, and applies those that everything else depends on: `cwd`, `log` and the plugins'. */
export function settle(options: MockServerPluginOptions, given: Host): { host: ProjectHost; logger: Logger } {
  const sink = given.logger ?? console
  checkOptions(options, BUILT_INS, new Logger(sink, options.log === 'silent' ? 'silent' : 'warn'))
  const root = canonicalPath(resolve(given.root, options.cwd ?? '.'))
  const host: ProjectHost = {
    ...given,
    root,
    plugins: [...listedPlugins(options, root), ...BUILT_INS.flatMap((each) => each.plugins(options, root))],
    mockDir: mockDirOf(options),
    findTools: () => findTools(root, options),
    hintFor: (names) => BUILT_INS.map((each) => each.hintFor?.(names)).find(Boolean),
  }
  return { host, logger: new Logger(sink, options.log ?? 'info') }
}
