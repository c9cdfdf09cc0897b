import { join } from 'node:path'
import { coreModule } from '../../node/core-module.ts'
import type { BuiltIn } from '../built-in.ts'
import { findServices } from './find-api.ts'
import { findRpc } from './find-library.ts'
import { PROTO_RULE, protoSettings } from './options.ts'
import { protoLoader } from './proto-files.ts'
import * as runtimeExports from './runtime.ts'
import * as server from './server.ts'

/** Serves every method of `.proto` files over gRPC, gRPC-Web and Connect. */
export const rpc: BuiltIn = {
  rules: { proto: PROTO_RULE },
  paths: ({ proto }) => [proto].flat().flatMap((each) => (typeof each === 'string' ? each : each?.files)),
  findApi: (project, options) => (options.proto ? undefined : findServices(project)),
  plugins({ proto }, root) {
    const runtime = { path: coreModule('plugins/rpc/runtime'), exports: runtimeExports }
    const settings = protoSettings(proto)
    // It is there without the option too, to tell a file with an RPC mock what is missing.
    if (!settings) return [{ runtime }]
    return [
      {
        runtime,
        server: { path: coreModule('plugins/rpc/server'), exports: server },
        settings: { prefix: settings.prefix },
        library: () => findRpc(root).main,
        // No file lies there.
        file: join(root, '(proto files)'),
        load: protoLoader(settings),
      },
    ]
  },
}
