import type { ProtoSet, RpcPlugin } from '../../model/rpc-plugin.ts'
import { RpcMocks } from '../../sources/rpc/rpc-mocks.ts'
import { isWrittenRpc } from '../../model/written-rpc.ts'
import type { Site } from '../serve/site.ts'

/** Fetches @mockdock/rpc, and the JSON of the compiled proto files. */
type Load = () => [importing: Promise<{ exports: unknown }>, fetching: Promise<string>]

let opening: Promise<RpcMocks> | undefined

/** A fetch that fails is tried again for the next file. */
function open({ options }: Site, load: Load): Promise<RpcMocks> {
  return (opening ??= Promise.all(load()).then(
    ([{ exports: plugin }, json]) => {
      const { set, prefix } = JSON.parse(json) as { set: ProtoSet; prefix: string }
      return new RpcMocks(plugin as RpcPlugin, set, prefix, options)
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
