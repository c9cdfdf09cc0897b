import { join, resolve } from 'node:path'
import { buildOptionsOf, buildsFor } from '../model/build-targets.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { BUILT_FOLDER } from '../node/disk/built-folder.ts'
import { canonicalPath, isInside } from '../node/disk/canonical-path.ts'
import { projectFolderOf } from '../server/project-root.ts'

/** Where a build puts its other output. */
export interface BuildOutput {
  /** Where `build.dist` starts. */
  outDir: string
  /** Whether the user has asked for the service in `outDir`, even with no `build.dist`. */
  isChosen?: boolean
  /** The folders that this build fills for publishing. */
  sites: readonly string[]
}

export interface ServicePlace {
  folder: string
  isDefault: boolean
  /** Why `build.dist` was not followed. */
  warning?: string
}

/** `root` is the host's own, whatever the `cwd` option says. */
export function placeOfService(
  options: MockServerPluginOptions,
  root: string,
  { outDir, isChosen, sites }: BuildOutput,
): ServicePlace {
  const { dist } = buildOptionsOf(options)
  const siteOf = (folder: string): string | undefined =>
    sites.find((site) => isInside(canonicalPath(site), folder))
  const chosen = (dist != null || isChosen) && canonicalPath(resolve(outDir, dist ?? BUILT_FOLDER))
  if (chosen && !(buildsFor('browser', options) && siteOf(chosen)))
    return { folder: chosen, isDefault: false }

  const folder = canonicalPath(join(projectFolderOf(root), BUILT_FOLDER))
  const site = siteOf(folder)
  if (site !== undefined)
    throw new Error(
      `[mockdock] The service holds your mocks' source and keys, and ${folder} would be published with the site in ${site}. Set build.dist to a folder outside it, such as '../${BUILT_FOLDER}'.`,
    )
  if (dist == null) return { folder, isDefault: true }
  const warning = `build.dist "${dist}" is inside the site, where anyone could read the service, so it goes to ${BUILT_FOLDER}/ in the project. Remove build.dist, or name a folder outside the site.`
  return { folder, isDefault: true, warning }
}
