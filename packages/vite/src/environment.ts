import { resolve } from 'node:path'
import type { ResolvedConfig } from 'vite'

/** The part that we use of a Vite environment. */
export interface Environment {
  name: string
  config: ResolvedConfig
  getTopLevelConfig(): ResolvedConfig
}

/** Gives the environment that a hook is called for, from the hook's `this`. */
export type EnvironmentOf = (context: { environment?: Environment }) => Environment

/** They came with Vite 6. */
export function hasEnvironments(config: ResolvedConfig): boolean {
  return 'environments' in config
}

/** In Vite 5, a config stands for one environment. */
export function soleEnvironment(config: ResolvedConfig): Environment {
  return { name: config.build.ssr ? 'ssr' : 'client', config, getTopLevelConfig: () => config }
}

/** The folder of the site that a config builds. */
export function siteFolderOf(config: ResolvedConfig): string {
  const client = hasEnvironments(config) ? config.environments.client : undefined
  return resolve(config.root, (client ?? config).build.outDir)
}
