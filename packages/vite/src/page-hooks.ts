import type { MockServerPluginOptions } from '@mockdock/core'
import { buildBrowser, type BrowserBuild } from '@mockdock/core/adapter'
import type { Plugin } from 'vite'
import { describeHost } from './describe-host.ts'

/** Emits the mocks for the page, and puts their script first in each HTML file. */
export function pageHooks(options: MockServerPluginOptions): Partial<Plugin> {
  let built: BrowserBuild | undefined
  let base = '/'
  return {
    async renderStart(): Promise<void> {
      const { config } = this.environment
      base = config.base
      built = await buildBrowser(options, describeHost(config, config.server, options))
      for (const [fileName, source] of built.files) this.emitFile({ type: 'asset', fileName, source })
    },
    transformIndexHtml: () => built && [{ tag: 'script', attrs: { src: base + built.script } }],
  }
}
