import { resolve } from 'node:path'
import type { MockServerPluginOptions } from '@mockdock/core'
import { emitPageMocks, type EmittingCompiler } from '@mockdock/page'
import type { RsbuildPluginAPI } from '@rsbuild/core'
import { describeHost } from './describe-host.ts'

/** Makes each web environment of a build emit the mocks for the page. */
export function addPageMocks(options: MockServerPluginOptions, api: RsbuildPluginAPI): void {
  api.modifyRspackConfig((config, { environment }) => {
    // In Rsbuild 1 an environment has no server settings of its own.
    const { output, security, server } = { ...api.getNormalizedConfig(), ...environment.config }
    if (api.context.action !== 'build' || output.target !== 'web') return
    const publicDirs = [server.publicDir ?? {}]
      .flat()
      .flatMap((folder) => (folder && folder.copyOnBuild !== false ? (folder.name ?? 'public') : []))
      .map((name) => resolve(api.context.rootPath, name))
    const settings = {
      options,
      publicDirs,
      nonce: security.nonce,
      describeHost: () => describeHost(api, options),
    }
    config.plugins.push({
      apply: (compiler: unknown) => emitPageMocks(compiler as EmittingCompiler, settings),
    })
  })
}
