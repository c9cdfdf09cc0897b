import { basename, dirname } from 'node:path'
import { coreModule } from '../node/core-module.ts'
import { isInside, relativePath } from '../node/disk/canonical-path.ts'
import { linkPlugin } from '../project/plugins/link-plugin.ts'
import type { Plugin } from '../project/plugins/plugin.ts'

const CORE = dirname(coreModule('index'))

/** The prebuilt runtime holds the core's own modules. */
const isBuiltIn = (path: string): boolean => isInside(CORE, path)

function moduleSource(path: string): string {
  return isBuiltIn(path)
    ? `builtIns[${JSON.stringify(relativePath(CORE, path))}]()`
    : `require(${JSON.stringify(path)})`
}

/** Whether a plugin's source imports a file, which then has to be bundled. */
export function importsFiles(plugin: Plugin): boolean {
  const modules = [plugin.runtime, plugin.server]
  return plugin.library !== undefined || modules.some((module) => module && !isBuiltIn(module.path))
}

/** Source code for a `LinkedPlugin`. `base` is the folder that becomes the service's. */
export function pluginSource(plugin: Plugin, base: string): string {
  const { name, settings, perSandbox, bringsPaths, entry, storedAt } = linkPlugin(plugin)
  const keyOf = (path: string): string => relativePath(base, path)
  const data = {
    name,
    settings,
    perSandbox,
    bringsPaths,
    entry: entry && keyOf(entry),
    // The service writes nowhere but in its own folder.
    storedAt: storedAt && (isInside(base, storedAt) ? keyOf(storedAt) : basename(storedAt)),
  }
  const fields = [
    `...${JSON.stringify(data)}`,
    `runtime: ${moduleSource(plugin.runtime.path)}`,
    plugin.server && `server: ${moduleSource(plugin.server.path)}`,
    plugin.library && `importLibrary: () => import(${JSON.stringify(plugin.library())})`,
  ]
  return `{ ${fields.filter(Boolean).join()} }`
}
