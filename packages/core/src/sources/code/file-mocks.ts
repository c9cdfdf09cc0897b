import type { Loaded, MockFile, Runtime } from '../plugin-runtime.ts'
import { exportedMocks } from './exported-mocks.ts'

export interface RunningPlugin {
  readonly runtime: Runtime
  /** Its data, for a file that needs it. */
  loadData(file: MockFile): Promise<Loaded<unknown> | undefined>
}

/** The definitions that a mock file exports, with the plugins that had a part in them. `expand` is for a `resource`. */
export async function fileMocks<Plugin extends RunningPlugin>(
  file: MockFile,
  plugins: readonly Plugin[],
  expand: (written: object) => object[],
): Promise<{ definitions: object[]; used: Plugin[] }> {
  const translator = file.isData ? undefined : plugins.find(({ runtime }) => 'translate' in runtime)
  const used = translator ? [translator] : []
  const exports = translator ? await translator.runtime.translate!(file) : file.exports
  const isMock = (value: Record<string, unknown>, isMain: boolean): boolean =>
    plugins.some(({ runtime }) => runtime.isMock?.(value, isMain))
  let definitions = exportedMocks(exports, file.order, isMock).flatMap((found) =>
    'resource' in found ? expand(found) : found,
  )
  for (const plugin of plugins) {
    const expanding = plugin.runtime.expand?.(definitions, file, () => plugin.loadData(file))
    const expanded = expanding && (await expanding)
    if (!expanded) continue
    definitions = expanded
    if (plugin !== translator) used.push(plugin)
  }
  return { definitions, used }
}
