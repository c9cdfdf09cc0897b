import { dirname, join, normalize, resolve, sep } from 'node:path'
import type { MockServerPluginOptions } from '@mockdock/core'
import {
  buildService,
  keepServiceData,
  projectFolderOf,
  projectRoot,
  type BuildOutput,
} from '@mockdock/core/adapter'
import { describeHost } from './describe-host.ts'
import { siteFolderOf, type Environment } from './environment.ts'
import { frameworkOf } from './frameworks.ts'

/** Where `build.dist` starts in a framework. `../name` means beside the output, which is in `home` too. */
function startOf({ build }: MockServerPluginOptions, home: string, outDir: string): string {
  const dist = typeof build === 'object' && typeof build.dist === 'string' ? build.dist : ''
  const [first, second] = normalize(dist).split(sep)
  if (first !== '..') return home
  // A longer climb was counted from Vite's own folder.
  return second === '..' ? outDir : join(home, 'output')
}

function outputOf(options: MockServerPluginOptions, environment: Environment): BuildOutput {
  const { root, build, publicDir } = environment.config
  const top = environment.getTopLevelConfig()
  const outDir = resolve(root, build.outDir)
  const site = siteFolderOf(top)
  const sites = publicDir ? [site, publicDir] : [site]
  const framework = frameworkOf(top)
  if (!framework) return { outDir, sites }
  const home = framework.keepsOutput ? dirname(outDir) : projectFolderOf(root)
  return { outDir: startOf(options, home, outDir), sites }
}

function isWriter(environment: Environment): boolean {
  const writer = frameworkOf(environment.getTopLevelConfig())?.writer
  return environment.config.command === 'build' && (writer === undefined || writer === environment.name)
}

/** To be called before Vite or a framework empties its output. */
export async function keepData(options: MockServerPluginOptions, environment?: Environment): Promise<void> {
  if (!environment || !isWriter(environment) || !environment.config.build.write) return
  const root = projectRoot(environment.getTopLevelConfig(), options)
  await keepServiceData(options, root, outputOf(options, environment))
}

/** Writes the standalone service, unless that is left to another environment. Returns whether it did. */
export async function writeService(
  options: MockServerPluginOptions,
  environment: Environment,
): Promise<boolean> {
  if (!isWriter(environment)) return false
  const { config } = environment
  const top = environment.getTopLevelConfig()
  // Frameworks turn Vite's logger down while they build, which would hide where the folder went.
  const host = frameworkOf(top)
    ? { ...describeHost(top, top.server, options), logger: console }
    : describeHost(config, config.server, options)
  await buildService(options, host, outputOf(options, environment))
  return true
}
