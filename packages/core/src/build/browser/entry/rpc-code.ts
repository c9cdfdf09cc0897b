import { findRpc } from '../../../project/protos/find-rpc.ts'
import { protoModuleOf, type ProtoModule } from '../../../project/protos/proto-module.ts'
import { loadLater } from '../module-reference.ts'
import type { FileParts } from './module-code.ts'

function loadCode({ survey: { host, run }, writer }: FileParts): string {
  const { set, prefix } = run.runner.graph.find(protoModuleOf(host.root))!.lastGood!.module
    .exports as ProtoModule
  return `() => [${loadLater(findRpc(host.root))}, ${writer.fetchedJson(JSON.stringify({ set, prefix }))}]`
}

/** Code for the mocks that answer a method when no other does. */
export function fallbacksCode(parts: FileParts): string {
  return `${parts.writer.use('readFallbacks', 'browser/read/rpc')}(site, ${loadCode(parts)})`
}

/** Wraps the code for a mock file's definitions, if some of them are RPC mocks. */
export function withRpcCode(parts: FileParts, definitions: string): string {
  if (!parts.file.mocks.some(({ traits }) => traits.protocol)) return definitions
  return `${parts.writer.use('expandRpc', 'browser/read/rpc')}(site, ${loadCode(parts)}, ${definitions})`
}
