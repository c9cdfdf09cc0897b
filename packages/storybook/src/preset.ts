// What Storybook runs in Node. Each builder calls its own hook, with Storybook's options.
import type { MockServerPluginOptions } from '@mockdock/core'
import { emitPageMocks, type EmittingCompiler } from '@mockdock/page'
import { describeProject } from '@mockdock/rspack/describe-host'
import type { InlineConfig } from 'vite'
import { MOCKS_CHANGED } from './preview/reload.ts'
import { storyOptions } from './story-options.ts'
import { storyMocksPlugin, withoutAppPlugin } from './vite-plugin.ts'

export interface PresetOptions {
  presetsList: { preset: { viteFinal?: unknown }; options?: MockServerPluginOptions }[]
}

/** The addon's entry in `addons` has them by themselves. Elsewhere they are mixed with Storybook's. */
function addonOptions({ presetsList }: PresetOptions): MockServerPluginOptions {
  return presetsList.find(({ preset }) => preset.viteFinal === viteFinal)?.options ?? {}
}

export async function viteFinal(config: InlineConfig, options: PresetOptions): Promise<InlineConfig> {
  const plugins = await withoutAppPlugin(config.plugins ?? [])
  return { ...config, plugins: [...plugins, storyMocksPlugin(addonOptions(options))] }
}

interface Channel {
  emit(event: string): void
}

let channel: Channel | undefined

/** `storybook dev` hands this its line to the open pages. */
export const experimental_serverChannel = (given: Channel): Channel => (channel = given)

function compilerPlugin(given: PresetOptions): object {
  const options = storyOptions(addonOptions(given))
  let latest: string | undefined
  return {
    apply: (compiler: EmittingCompiler & Parameters<typeof describeProject>[0]) =>
      emitPageMocks(compiler, {
        options,
        describeHost: () => describeProject(compiler, options),
        forStories: true,
        // The mocks are no module of the compiler's, so it has no hot update for them.
        onBuilt(script) {
          if (latest && script !== latest) channel?.emit(MOCKS_CHANGED)
          latest = script
        },
      }),
  }
}

export function webpackFinal(config: { plugins?: object[] }, options: PresetOptions): object {
  return { ...config, plugins: [...(config.plugins ?? []), compilerPlugin(options)] }
}

export function rsbuildFinal(config: { tools?: { rspack?: unknown } }, options: PresetOptions): object {
  const add = (rspack: { plugins: object[] }): void => void rspack.plugins.push(compilerPlugin(options))
  return { ...config, tools: { ...config.tools, rspack: [config.tools?.rspack ?? [], add].flat() } }
}
