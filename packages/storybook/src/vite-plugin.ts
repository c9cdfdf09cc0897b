import type { MockServerPluginOptions } from '@mockdock/core'
import type { Host } from '@mockdock/core/adapter'
import { loadPageTools, type BrowserBuild } from '@mockdock/page'
import { describeHost } from '@mockdock/vite/describe-host'
import type { Plugin, PluginOption } from 'vite'
import { ServedMocks } from './served-mocks.ts'
import { storyOptions } from './story-options.ts'

const APP_PLUGIN = 'mockdock'

/** The app's own plugin would answer what a story leaves to the backend, and add its build to Storybook's. Only its options stay. */
export function withoutAppPlugin(plugins: PluginOption[]): Promise<PluginOption[]> {
  return Promise.all(
    plugins.map(async (each) => {
      const plugin = await each
      if (Array.isArray(plugin)) return withoutAppPlugin(plugin)
      return plugin && plugin.name === APP_PLUGIN ? { name: APP_PLUGIN, api: (plugin as Plugin).api } : plugin
    }),
  )
}

/** Puts the mocks into the page of the stories: in `storybook dev`, in `storybook build` and in Vitest. */
export function storyMocksPlugin(own: MockServerPluginOptions): Plugin {
  let project: [MockServerPluginOptions, Host]
  let built: BrowserBuild | undefined
  let isBuild = false
  return {
    name: 'mockdock:storybook',
    configResolved(config) {
      const app = config.plugins.find(({ name }) => name === APP_PLUGIN)?.api as
        | { options: object }
        | undefined
      const options = storyOptions(own, app?.options)
      // Storybook turns Vite's logger down.
      project = [options, { ...describeHost(config, config.server, options), logger: console }]
      isBuild = config.command === 'build'
    },
    configureServer(server) {
      server.middlewares.use(new ServedMocks(...project, server).middleware)
    },
    async buildStart() {
      if (isBuild) built ??= await (await loadPageTools()).buildBrowser(...project, true)
    },
    generateBundle() {
      for (const [fileName, source] of built!.files) this.emitFile({ type: 'asset', fileName, source })
    },
    transformIndexHtml: {
      order: 'post',
      handler: () => [
        {
          tag: 'script',
          attrs: { src: built ? `./${built.script}` : '/mockdock.js' },
          injectTo: 'head-prepend',
        },
      ],
    },
  }
}
