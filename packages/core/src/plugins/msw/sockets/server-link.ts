import { toList } from '../../../base/field-rules.ts'
import { matchesUrl, type SocketConnection, type SocketContext, type SocketHandler } from '../handler.ts'
import type { Extension } from './socket-end.ts'

type Client = SocketConnection['client']
type Listener = (connection: object) => unknown

interface LinkOptions {
  extensions?: readonly Extension[]
}

export type SocketHandlerClass = new (url: string | RegExp, options?: LinkOptions) => SocketHandler

/**
 * `ws.link` for a process that lives long. MSW's own never forgets a client, and adds listeners to one channel for
 * each link and client, so that Node warns of the eleventh and no edit or sandbox is ever freed.
 */
export function serverLink(
  Base: SocketHandlerClass,
): (url: string | RegExp, options?: LinkOptions) => object {
  return (url, options) => {
    if (!url || !(typeof url === 'string' || url instanceof RegExp))
      throw new TypeError(`ws.link() needs a url or a RegExp, not ${String(url)}.`)
    const clients = new Set<Client>()

    class WebSocketHandler extends Base {
      readonly #listener: Listener

      constructor(listener: Listener) {
        super(url, options)
        this.#listener = listener
      }

      override async run(connection: SocketConnection, context?: SocketContext): Promise<unknown> {
        const { client } = connection
        if (!matchesUrl(this, client.url)) return null
        // It applies the extensions, and makes `stopPropagation` work.
        const prepared = super.run(connection, context)
        const { params = {} } = this.parse({ url: client.url, resolutionContext: context }).match
        const added = options?.extensions?.map((extension) => extension.extend?.(connection)) ?? []
        const given = Object.assign({ ...connection, params }, ...added) as object
        const listening = this.#listener(given)
        // As in MSW, a broadcast from the listener does not reach the newcomer yet.
        clients.add(client)
        client.addEventListener('close', () => clients.delete(client))
        await Promise.all([prepared, listening])
        return given
      }
    }

    const broadcastExcept = (except: Client | Client[], data: unknown): void => {
      const ids = toList(except).map(({ id }) => id)
      for (const client of clients) if (!ids.includes(client.id)) client.send(data)
    }
    return {
      clients,
      addEventListener: (_event: 'connection', listener: Listener) => new WebSocketHandler(listener),
      broadcast: (data: unknown) => broadcastExcept([], data),
      broadcastExcept,
    }
  }
}
