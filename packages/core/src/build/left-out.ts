import { toList } from '../base/field-rules.ts'
import { buildOptionsOf } from '../model/build-targets.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { MockFolder } from '../project/mock-folder.ts'
import type { ProjectHost } from '../project/plugins/plugin.ts'

/** The options under which a build finds its mock files. */
export function withoutLeftOut(
  options: MockServerPluginOptions,
  host: ProjectHost,
  warn: (message: string) => void,
): MockServerPluginOptions {
  const globs = toList(buildOptionsOf(options).exclude)
  if (globs.length === 0) return options
  const folder = new MockFolder(host, options)
  for (const glob of globs) {
    if (folder.filesMatching([glob]).length > 0) continue
    warn(`build.exclude has "${glob}", which matches no file in ${folder.name}/. Correct it, or remove it.`)
  }
  return { ...options, exclude: [...toList(options.exclude), ...globs] }
}
