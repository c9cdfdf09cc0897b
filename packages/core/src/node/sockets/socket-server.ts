import type { EventEmitter } from 'node:events'
import type { Server } from 'node:net'
import type { Mock } from '../../engine/mock/normalize.ts'
import type { Host } from '../../model/host.ts'
import { interceptUpgrades } from './intercept-upgrades.ts'
import { SocketRooms, type RoomParts } from './socket-rooms.ts'
import { createUpgradeHandler, type UpgradeHandler, type UpgradeParts } from './upgrade.ts'

/** A server's WebSocket mocks, and the HTTP servers whose upgrades they answer. */
export class SocketServer {
  readonly upgrade: UpgradeHandler
  readonly #rooms: SocketRooms
  readonly #attached = new Map<EventEmitter, () => void>()

  constructor(parts: RoomParts & UpgradeParts, host: Host) {
    this.#rooms = new SocketRooms(parts)
    this.upgrade = createUpgradeHandler(parts, this.#rooms, host)
  }

  get isListening(): boolean {
    return [...this.#attached.keys()].some((server) => (server as Partial<Server>).listening)
  }

  attach(server: EventEmitter): void {
    if (!this.#attached.has(server)) this.#attached.set(server, interceptUpgrades(server, this.upgrade))
  }

  retire(mocks: ReadonlySet<Mock>): void {
    this.#rooms.retire(mocks)
  }

  /** Closes the sockets that are open now. */
  disconnect(): Promise<void> {
    return this.#rooms.close()
  }

  close(): Promise<void> {
    for (const detach of this.#attached.values()) detach()
    this.#attached.clear()
    return this.disconnect()
  }
}
