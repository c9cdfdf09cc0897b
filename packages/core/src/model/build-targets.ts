import type { BuildOptions, BuildTarget, MockServerPluginOptions } from './options.ts'

export function buildsFor(target: BuildTarget, { build }: MockServerPluginOptions): boolean {
  if (!build) return false
  const targets = [(build as BuildOptions).target].flat()
  // A misspelt target counts as the default, whose build then names the mistake.
  return targets.includes(target) || (target === 'node' && !targets.includes('browser'))
}

/** The `build` option's fields. `true` has none. */
export function buildOptionsOf({ build }: MockServerPluginOptions): BuildOptions {
  return (typeof build === 'object' && build) || {}
}
