import { join, normalize, resolve, sep } from 'node:path'
import type { MockServerPluginOptions } from '@mockdock/core'
import { buildService } from '@mockdock/core/adapter'
import type { Environment } from 'vite'
import { describeHost } from './describe-host.ts'
import { frameworkOf } from './frameworks.ts'

/** Where `build.dist` starts. `../name` means beside the output, which is in `home` too. */
function startOf({ build }: MockServerPluginOptions, home: string, outDir: string): string {
  const dist = typeof build === 'object' && typeof build.dist === 'string' ? build.dist : ''
  const [first, second] = normalize(dist).split(sep)
  if (first !== '..') return home
  // A longer climb was counted from Vite's own folder.
  return second === '..' ? outDir : join(home, 'output')
}

/** Writes the standalone service, unless that is left to another environment. Returns whether it did. */
export async function writeService(
  options: MockServerPluginOptions,
  environment: Environment,
): Promise<boolean> {
  const { config } = environment
  const top = environment.getTopLevelConfig()
  const outDir = resolve(config.root, config.build.outDir)
  const framework = frameworkOf(top)
  if (!framework) {
    await buildService(options, describeHost(config, config.server, options), outDir)
    return true
  }
  if (framework.writer && framework.writer !== environment.name) return false
  // Frameworks turn Vite's logger down while they build, which would hide where the folder went.
  const host = { ...describeHost(top, top.server, options), logger: console }
  await buildService(options, host, startOf(options, framework.home(config.root, outDir), outDir))
  return true
}
