import type { PluginServer, ServerContext } from '../../project/plugins/plugin.ts'
import { NativeCalls } from './http2/native-calls.ts'

export function createServer({ catalog, host, logger }: ServerContext): PluginServer {
  return { listener: new NativeCalls(catalog, host, logger) }
}
