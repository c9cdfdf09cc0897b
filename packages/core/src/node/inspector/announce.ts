import type { EventEmitter } from 'node:events'
import type { Server } from 'node:net'
import type { Logger } from '../../base/logger.ts'

/** Logs the inspector's URL once the server listens. */
export function announceInspector(logger: Logger, httpServer: EventEmitter): void {
  const server = httpServer as Server
  const announce = (): void => {
    const address = server.address()
    if (!address || typeof address === 'string') return
    const name = ['::', '::1', '0.0.0.0'].includes(address.address) ? 'localhost' : address.address
    const scheme = 'setSecureContext' in server ? 'https' : 'http'
    logger.write(
      'info',
      `Inspector: ${scheme}://${name.includes(':') ? `[${name}]` : name}:${address.port}/__mock/`,
    )
  }
  if (server.listening) announce()
  else server.once('listening', announce)
}
