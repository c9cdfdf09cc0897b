import { AsyncResource } from 'node:async_hooks'
import net, { type Socket } from 'node:net'
import type { Catcher } from '../call.ts'
import { catchSockets } from './catch-sockets.ts'
import { CaughtSocket } from './caught-socket.ts'
import { detachConnection } from './real-socket.ts'
import { originAt, watchHttp2, watchNodeHttp, watchUndici, type Watcher } from './watch-clients.ts'

interface Patches {
  /** The newest first. */
  catchers: readonly Catcher[]
  undo(): void
}

// On a module of Node's, since Jest and Next.js load this file many times in a process, each with its own globals.
const PATCHES = Symbol.for('mockdock.catchers')
const shared = net as { [PATCHES]?: Patches }

/** For a connection that was made before its origin was intercepted, or in a way that cannot be foreseen. */
function adopt(socket: Socket): CaughtSocket {
  const push = socket.push.bind(socket)
  const real = detachConnection(socket)
  return Object.assign(new CaughtSocket(socket, async () => real, false, push), { servesOneCall: true })
}

function patch(): Patches {
  const takersOf = (origin: string | undefined): Catcher[] =>
    patches.catchers.filter((catcher) => origin !== undefined && catcher.takes(origin))
  const sockets = new Set<CaughtSocket>()
  const watcher: Watcher = {
    takes: (origin) => takersOf(origin).length > 0,
    turnFor(origin) {
      const takers = takersOf(origin)
      const scope = takers.length > 0 ? new AsyncResource('MockdockCall') : undefined
      for (const catcher of takers) {
        const call = catcher.callTo(origin!)
        if (call) return { scope, taken: { catcher, call } }
      }
      return { scope }
    },
    begin(socket, turn) {
      const caught = CaughtSocket.of(socket) ?? (turn.taken && adopt(socket))
      if (!caught) return
      if (!sockets.has(caught)) socket.once('close', () => sockets.delete(caught))
      sockets.add(caught)
      caught.begin(turn)
    },
  }
  const undos = [
    ...[watchUndici, watchNodeHttp, watchHttp2].map((watch) => watch(watcher)),
    catchSockets((target) => watcher.takes(originAt('https:', target))),
  ]
  const patches: Patches = {
    catchers: [],
    undo() {
      for (const undo of undos) undo()
      // They stay in their clients' pools, where nothing will announce the next request.
      for (const caught of sockets) caught.letGo()
    },
  }
  return patches
}

/** Hands `catcher` the calls of this process's HTTP clients from now on, and returns the undo. The newest is asked first. */
export function catchCalls(catcher: Catcher): () => void {
  const patches = (shared[PATCHES] ??= patch())
  patches.catchers = [catcher, ...patches.catchers]
  return () => {
    if (!patches.catchers.includes(catcher)) return
    patches.catchers = patches.catchers.filter((other) => other !== catcher)
    if (patches.catchers.length > 0) return
    delete shared[PATCHES]
    patches.undo()
  }
}
