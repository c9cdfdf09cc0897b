import { basename } from 'node:path'
import { isInside, relativePath } from '../node/disk/canonical-path.ts'
import { linkPlugin } from '../project/plugins/link-plugin.ts'
import type { Plugin } from '../project/plugins/plugin.ts'

/** Source code for a `LinkedPlugin`. `base` is the folder that becomes the service's. */
export function pluginSource(plugin: Plugin, base: string): string {
  const { settings, perSandbox, bringsPaths, entry, storedAt } = linkPlugin(plugin)
  const keyOf = (path: string): string => relativePath(base, path)
  const data = {
    settings,
    perSandbox,
    bringsPaths,
    entry: entry && keyOf(entry),
    // The service writes nowhere but in its own folder.
    storedAt: storedAt && (isInside(base, storedAt) ? keyOf(storedAt) : basename(storedAt)),
  }
  const fields = [
    `...${JSON.stringify(data)}`,
    `runtime: require(${JSON.stringify(plugin.runtime.path)})`,
    plugin.server && `server: require(${JSON.stringify(plugin.server.path)})`,
    plugin.library && `importLibrary: () => import(${JSON.stringify(plugin.library())})`,
  ]
  return `{ ${fields.filter(Boolean).join()} }`
}
