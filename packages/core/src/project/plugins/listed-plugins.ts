import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isRecord } from '../../base/field-rules.ts'
import { messageOf, showValue } from '../../base/show-value.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import type { CreateRuntime, Plugin as PublicPlugin, PluginRuntime } from '../../model/plugin.ts'
import { isFile } from '../../node/disk/folder-entries.ts'
import type { Plugin } from './plugin.ts'

function pathOf({ name, runtime }: PublicPlugin): string {
  const written = String(runtime.path)
  const path = written.startsWith('file:') ? fileURLToPath(written) : written
  if (isAbsolute(path) && isFile(path)) return path
  throw new Error(
    `[mockdock] The plugin "${name}" has the runtime.path ${showValue(written)}, which is no absolute path of a file. ` +
      "Write it as new URL('./runtime.js', import.meta.url), with the file's own extension.",
  )
}

/** Its faults name the plugin, since the stack of a module that the config imported leads to no mock file. */
function checked(name: string, createRuntime: CreateRuntime): CreateRuntime {
  const blame = (step: string, error: unknown, prefix = ''): Error =>
    new Error(`${prefix}${step}() of the plugin "${name}" failed: ${messageOf(error)}`, { cause: error })
  const definitionsOf = async (step: string, run: () => unknown): Promise<object[] | undefined> => {
    try {
      const given = await run()
      if (given === undefined || (Array.isArray(given) && given.every(isRecord))) return given
      throw new Error(`it must give a list of mocks, not ${showValue(given)}.`)
    } catch (error) {
      throw blame(step, error)
    }
  }
  return ({ settings }) => {
    let runtime: PluginRuntime
    try {
      runtime = createRuntime({ settings })
      if (!runtime?.mocks && !runtime?.expand)
        throw new Error(`it must give an object with mocks() or expand(), not ${showValue(runtime)}.`)
    } catch (error) {
      throw blame('createRuntime', error, '[mockdock] ')
    }
    return {
      mocks: async (source) => (await definitionsOf('mocks', () => runtime.mocks?.(source))) ?? [],
      isMock: runtime.isMock?.bind(runtime),
      expand: runtime.expand && ((...given) => definitionsOf('expand', () => runtime.expand!(...given))),
    }
  }
}

/** The checked `plugins` option, as sources. */
export function listedPlugins({ plugins }: MockServerPluginOptions, root: string): Plugin[] {
  const counts = new Map<string, number>()
  return (plugins ?? []).flatMap((plugin) => {
    if (!plugin) return []
    const { name, runtime, settings, imports } = plugin
    const label = name.replace(/^@/, '').replace(/[^\w.-]+/g, '-')
    const count = (counts.get(label) ?? 0) + 1
    counts.set(label, count)
    return {
      name,
      runtime: {
        path: pathOf(plugin),
        exports: { createRuntime: checked(name, runtime.exports.createRuntime) },
      },
      settings,
      imports,
      // No file lies there.
      file: join(root, `(plugin ${label}${count > 1 ? ` ${count}` : ''})`),
      load: (project) => plugin.load?.(project),
      perSandbox: true,
    } satisfies Plugin
  })
}
