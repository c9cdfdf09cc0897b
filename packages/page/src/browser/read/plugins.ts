import { parseKeepingDigits } from '@mockdock/core/modules/base/json/exact-json'
import { MockExchange } from '@mockdock/core/modules/engine/exchange'
import { parseRequestPath } from '@mockdock/core/modules/engine/url/request-path'
import type { ServeInner } from '@mockdock/core/modules/model/protocol'
import type { RunningPlugin } from '@mockdock/core/modules/sources/code/file-mocks'
import type { MockDataStore } from '@mockdock/core/modules/sources/data/mock-data'
import type { Loaded, RuntimeModule } from '@mockdock/core/modules/sources/plugin-runtime'
import { engineOf } from '../serve/answer-call.ts'
import type { Site } from '../serve/site.ts'
import { onFirstUse } from './assets.ts'

/** A plugin as the build wrote it down. */
interface WrittenPlugin extends Pick<RuntimeModule, 'createRuntime'> {
  settings?: unknown
  importLibrary?(this: void): Promise<{ exports: unknown }>
  /** The JSON that its `load` gave. */
  fetchData?(this: void, site: Site): Promise<string>
}

export interface PagePlugin extends RunningPlugin {
  loadData(): Promise<Loaded<unknown> | undefined>
}

/** It starts when a file first needs it. */
export function pagePlugin(written: WrittenPlugin): (site: Site) => PagePlugin {
  let plugin: PagePlugin | undefined
  const start = (site: Site): PagePlugin => {
    const { options, states, platform, catalog } = site
    const importLibrary = onFirstUse(async () => (await written.importLibrary!()).exports)
    const { settings, fetchData } = written
    const serveInner: ServeInner = (...inner) =>
      new MockExchange(engineOf(site), states.current, ...inner).start()
    const context = { settings, options, states, platform, importLibrary, serveInner, hasPages: true }
    return {
      runtime: written.createRuntime({ ...context, intercepted: catalog.intercepted }),
      loadData: onFirstUse(async () => {
        // Both are fetched at once.
        const [json] = await Promise.all([fetchData?.(site), written.importLibrary && importLibrary()])
        return json === undefined ? undefined : { data: json === '' ? undefined : parseKeepingDigits(json) }
      }),
    }
  }
  return (site) => (plugin ??= start(site))
}

interface OwnFile {
  name: string
  values: MockDataStore
  /** The app's own files that one of its mocks could take for its own. */
  publicFiles: string[]
  /** Its module, if it is run. */
  module?: { exports: unknown }
}

/** The definitions of a plugin's own file. */
export async function readPlugin(site: Site, plugin: PagePlugin, file: OwnFile): Promise<object[]> {
  const { name, values, module } = file
  const publicFiles = new Set(file.publicFiles)
  let isRead = false
  const definitions = await plugin.runtime.mocks?.({
    path: name,
    name,
    values,
    loaded: module ? { data: module.exports } : (await plugin.loadData())!,
    // The build has told what reading the file shows, but not what answering does.
    report: (level, message) => (isRead ? site.logger.write(level, message) : undefined),
    placeOf: (other) => other,
    isPublicFile: (url) => publicFiles.has(parseRequestPath(url).path),
  })
  isRead = true
  return definitions ?? []
}
