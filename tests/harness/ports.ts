import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type Server } from 'node:net'

// Below the ports that a system hands out itself, from 32768 on Linux and 49152 elsewhere. One of
// those, once let go, may be given to any other socket before a child process comes to listen on it.
// And above 24678, which Vite takes in middleware mode.
const FIRST = 25_000
const COUNT = 3500

async function tryToListen(port: number): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy()).listen(port, '127.0.0.1')
  try {
    await once(server, 'listening')
    return server.unref()
  } catch (error) {
    // Windows refuses the ranges that it has set aside.
    if (['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code!)) return undefined
    throw error
  }
}

/**
 * A port that nothing listens on, and that no other test gets while this process lives. The claim on it
 * is a listener on its twin, `COUNT` higher, which other processes see and the system frees at any exit.
 */
export async function reservePort(start = FIRST + randomInt(COUNT)): Promise<number> {
  for (let step = 0; step < COUNT; step++) {
    const port = FIRST + ((start - FIRST + step) % COUNT)
    const probe = (await tryToListen(port + COUNT)) && (await tryToListen(port))
    if (!probe) continue
    await once(probe.close(), 'close')
    return port
  }
  throw new Error(`No port from ${FIRST} to ${FIRST + COUNT - 1} is free.`)
}
