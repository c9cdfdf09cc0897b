import type { ProtoSet, RpcPlugin } from '../../model/rpc-plugin.ts'
import { RpcMocks } from '../../sources/rpc/rpc-mocks.ts'
import { isWrittenRpc } from '../../model/written-rpc.ts'
import type { Site } from '../serve/site.ts'

/** Fetches @mockdock/rpc, and the JSON of the compiled proto files. */
type Load = () => [importing: Promise<{ exports: unknown }>, fetching: Promise<string>]

let opening: Promise<RpcMocks> | undefined

async function decompress(bytes: Uint8Array, coding: string, limit: number): Promise<Uint8Array | undefined> {
  if (!/^(?:gzip|deflate)$/i.test(coding)) return undefined
  return (await import('../http/decompress.ts')).decompress(bytes, coding, 'binary', limit)
}

/** A fetch that fails is tried again for the next file. */
function open({ options }: Site, load: Load): Promise<RpcMocks> {
  return (opening ??= Promise.all(load()).then(
    ([{ exports: plugin }, json]) => {
      const { set, prefix } = JSON.parse(json) as { set: ProtoSet; prefix: string }
      return new RpcMocks(plugin as RpcPlugin, set, prefix, options, decompress)
    },
    (error: unknown) => {
      opening = undefined
      throw error
    },
  ))
}

export async function readFallbacks(site: Site, load: Load): Promise<object[]> {
  return (await open(site, load)).fallbacks()
}

/** The build has reported what is wrong with them. */
export async function expandRpc(site: Site, load: Load, reading: Promise<object[]>): Promise<object[]> {
  const [services, definitions] = await Promise.all([open(site, load), reading])
  return definitions.flatMap((each) => (isWrittenRpc(each) ? services.expand(each, () => {}) : each))
}
