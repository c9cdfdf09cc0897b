import { join } from 'node:path'
import type { ProtoSet } from '../../model/rpc-plugin.ts'

/** What the files of the `proto` option compile to. It is a data module, so it reloads and is built like any other. */
export interface ProtoModule {
  set: ProtoSet
  prefix: string
  problems: { level: 'error' | 'warn'; message: string }[]
}

/** No file lies there. */
export function protoModuleOf(root: string): string {
  return join(root, '(proto files)')
}
