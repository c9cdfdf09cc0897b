// What Mockdock's own adapters need. They are released together with the core; this is not for users.
import type { Host } from './host.ts'
import type { MockServerPluginOptions } from './options/options.ts'

export { proxyRulesOf } from './adapt/proxy-rules.ts'
export { aliasesOf, definesOf } from './adapt/webpack-config.ts'
export type * from './contract/plugin.ts'
export type { Host } from './host.ts'
export type { Middleware } from './http/middleware.ts'
export { createHostedServer, type HostedServer } from './mock-server.ts'

/** Writes the standalone service under `outDir`, and returns its folder. The code for it is loaded only now. */
export async function buildService(
  options: MockServerPluginOptions,
  host: Host,
  outDir: string,
): Promise<string> {
  return (await import('./build/build-service.ts')).buildService(options, host, outDir)
}
