import type { OnFault } from '@mockdock/core/modules/base/run-guarded'
import { chooseSocket } from '@mockdock/core/modules/engine/match/choose-socket'
import { ownParams } from '@mockdock/core/modules/engine/match/mock-table'
import { socketCandidates } from '@mockdock/core/modules/engine/match/own-mocks'
import type { WebSocketMock } from '@mockdock/core/modules/engine/mock/normalize'
import { markCalledOrigin } from '@mockdock/core/modules/engine/request/called-origin'
import { Extension } from '@mockdock/core/modules/engine/request/extension'
import { readHead } from '@mockdock/core/modules/engine/request/request-head'
import { parseRequestPath } from '@mockdock/core/modules/engine/url/request-path'
import type { HttpResponse } from '@mockdock/core/modules/model/http'
import { pathsOf } from '../app-paths.ts'
import { PageRequest } from '../http/request.ts'
import type { Site } from '../serve/site.ts'
import { GuardedEmitter, MockSocket } from './mock-socket.ts'

/** Stands in for one mock's `ws` server on one path. */
class Room extends GuardedEmitter {
  readonly clients = new Set<MockSocket>()
}

type Setup = (server: Room, context: { onCleanup(): void }) => unknown

/** The feature for WebSocket mocks. A room lasts as long as the page, so no cleanup ever runs. */
export function serveSockets(site: Site): void {
  const { catalog, states, platform, observer, logger, locator, page } = site
  const rooms = new Map<string, Promise<Room>>()

  const roomFor = (mock: WebSocketMock, path: string, onFault: OnFault): Promise<Room> => {
    const key = JSON.stringify([mock.file, mock.position, path])
    const open = async (): Promise<Room> => {
      const room = new Room(onFault)
      await (mock.definition.setup as unknown as Setup)(room, { onCleanup() {} })
      return room
    }
    const fail = (error: unknown): never => {
      rooms.delete(key)
      onFault(error)
      throw error
    }
    return rooms.get(key) ?? rooms.set(key, open().catch(fail)).get(key)!
  }

  site.connect = async (call, client) => {
    const state = states.current
    for (const path of pathsOf(call.url, page).filter((each) => each !== undefined)) {
      const request = new PageRequest(call, path + call.url.search)
      if (!catalog.webSocket.scope.includes(request)) continue
      const target = parseRequestPath(request.url)
      const head = readHead(request, target.search, state.scenes)
      const origin = call.url.origin.replace(/^ws/, 'http')
      if (origin !== location.origin) markCalledOrigin(request, origin)
      const candidate = chooseSocket(socketCandidates(catalog, state, target.path), request, head, state)
      if (!candidate) continue

      const { mock } = candidate
      const log = logger.at(mock.definition.log)
      if (target.malformed) {
        log.write('warn', `WS ${target.shown} 400 ${target.malformed}`)
        throw new Error(target.malformed)
      }
      const onFault = (error: unknown): void =>
        log.write('error', `WS ${target.shown} failed at ${locator.explain(error, locator.placeOf(mock))}`)
      new Extension(request, {} as HttpResponse, head, platform, state).request.params = ownParams(candidate)
      const room = await roomFor(mock, target.path, onFault)
      // As `ws` does, it takes the first that is offered.
      const protocol = call.headers['sec-websocket-protocol']?.split(',', 1)[0]!.trim() ?? ''
      const socket = new MockSocket(client, protocol, onFault)
      room.clients.add(socket.on('close', () => room.clients.delete(socket)))
      observer.connected({ request, target, state, mock })
      room.emit('connection', socket, request)
      return { ...socket.peer, protocol }
    }
    return undefined
  }
}
