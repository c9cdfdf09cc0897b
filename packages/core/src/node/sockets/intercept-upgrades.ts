import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { declineUnlessTaken, isWebSocketUpgrade } from './decline-upgrade.ts'
import { refuseUpgrade, type UpgradeHandler } from './upgrade.ts'

/**
 * Gives `handler` the first look at a server's upgrades, and returns the undo. A plain listener would not do:
 * a proxy's listener would answer the same upgrade, and the client would get corrupt frames.
 */
export function interceptUpgrades(server: EventEmitter, handler: UpgradeHandler): () => void {
  const emit = server.emit.bind(server)
  let active = true
  // Node emits no upgrade on a server that has no listener for it.
  const placeholder = (): void => {}
  server.on('upgrade', placeholder)

  server.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event !== 'upgrade' || !active) return emit(event, ...args)
    const [request, socket, head] = args as [IncomingMessage, Duplex, Buffer]
    handler(request, socket, head, () => {
      const hasOthers = server.listeners('upgrade').some((listener) => listener !== placeholder)
      if (!isWebSocketUpgrade(request)) declineUnlessTaken(request, socket, head, () => emit(event, ...args))
      else if (hasOthers) emit(event, ...args)
      else refuseUpgrade(socket, 404, `No mock answers the upgrade of ${request.url}.`)
    })
    return true
  }
  return () => {
    active = false
    server.off('upgrade', placeholder)
  }
}
