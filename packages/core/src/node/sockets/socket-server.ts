import type { EventEmitter } from 'node:events'
import type { Server } from 'node:net'
import type { Host } from '../../model/host.ts'
import { interceptUpgrades } from './intercept-upgrades.ts'
import { createUpgradeHandler, type UpgradeHandler, type UpgradeParts } from './upgrade.ts'

export interface SocketServerParts extends UpgradeParts {
  closeRooms(this: void): Promise<void>
}

/** A server's WebSocket mocks, and the HTTP servers whose upgrades they answer. */
export class SocketServer {
  readonly upgrade: UpgradeHandler
  /** Closes the sockets that are open now. */
  readonly disconnect: () => Promise<void>
  readonly #attached = new Map<EventEmitter, () => void>()

  constructor(parts: SocketServerParts, host: Host) {
    this.disconnect = parts.closeRooms
    this.upgrade = createUpgradeHandler(parts, host)
  }

  get isListening(): boolean {
    return [...this.#attached.keys()].some((server) => (server as Partial<Server>).listening)
  }

  attach(server: EventEmitter): void {
    if (!this.#attached.has(server)) this.#attached.set(server, interceptUpgrades(server, this.upgrade))
  }

  close(): Promise<void> {
    for (const detach of this.#attached.values()) detach()
    this.#attached.clear()
    return this.disconnect()
  }
}
