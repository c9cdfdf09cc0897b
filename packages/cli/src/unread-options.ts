import { findPluginImports, ProjectFiles } from '@mockdock/core/command'
import { terminal } from './output.ts'
import type { Project } from './project.ts'

/** A bundler's config is never run, so without this a check or a build would differ from the dev server in silence. */
export function warnOfUnreadOptions({ host, hasConfig }: Project): void {
  const found = !hasConfig && findPluginImports(new ProjectFiles(host.root)).find((each) => each.hasOptions)
  if (found)
    terminal.warn(
      `[mockdock] ${found.file} gives the plugin options, which this command does not read. Export them from mockdock.config.ts, and import that file in ${found.file}.`,
    )
}
