import type { Logger } from '../../base/logger.ts'
import type { Catalog } from '../../engine/match/catalog.ts'
import { socketCandidates } from '../../engine/match/own-mocks.ts'
import type { Exchange, Observer } from '../../engine/observer.ts'
import type { SourceLocator } from '../../model/locator.ts'

/** A socket.io client starts by polling, so a WebSocket mock on its path would never hear of it. */
export function socketIoHint(catalog: Catalog, logger: Logger, locator: SourceLocator): Observer {
  const told = new WeakSet<object>()
  return {
    follow({ target, state }: Exchange, next) {
      const isPoll = /\bEIO=\d.*\btransport=polling\b/.test(target.search)
      const mock = isPoll ? socketCandidates(catalog, state, target.path)[0]?.mock : undefined
      if (mock && !mock.traits.server && !told.has(mock)) {
        told.add(mock)
        logger.write(
          'warn',
          `A socket.io client polls ${target.shown}, but ${locator.placeOf(mock)} is a plain WebSocket mock. ` +
            'For a socket.io server, write defineSocketIo({ setup(io) { … } }).',
        )
      }
      next()
    },
  }
}
