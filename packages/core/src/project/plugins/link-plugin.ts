import { pathToFileURL } from 'node:url'
import { LOADED } from '../modules/file-forms.ts'
import type { LinkedPlugin, Plugin } from './plugin.ts'

/** The id of the module that holds a plugin's data. What `load` gives is a data module, so it reloads and is built like any other. */
export function entryOf(plugin: Plugin): string | undefined {
  return plugin.file && plugin.file + ('load' in plugin ? LOADED : '')
}

export function linkPlugin(plugin: Plugin): LinkedPlugin {
  return {
    name: plugin.name,
    runtime: plugin.runtime.exports,
    server: plugin.server?.exports,
    settings: plugin.settings,
    perSandbox: plugin.perSandbox,
    entry: entryOf(plugin),
    storedAt: plugin.persists ? plugin.file : undefined,
    bringsPaths: plugin.name === undefined && Boolean(plugin.file ?? plugin.include),
    importLibrary: async () => import(pathToFileURL(plugin.library!()).href),
  }
}
