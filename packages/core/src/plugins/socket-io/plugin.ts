import type { Plugin } from '../../model/plugin.ts'
import { CLIENT_SCRIPTS } from './client-scripts.ts'
import * as runtime from './runtime.ts'

/** Serves what `defineSocketIo` gives. `path` is that of the runtime, which bundling has moved. */
export function socketIo(path: string): Plugin & { runtime: { path: string } } {
  return {
    name: 'socket.io',
    runtime: { path, exports: runtime },
    imports: { defineSocketIo: ['socket.io', ...CLIENT_SCRIPTS.values()] },
  }
}
