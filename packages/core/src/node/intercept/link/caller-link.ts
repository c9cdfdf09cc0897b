import { connect, type Socket } from 'node:net'
import type { Connection } from '../call.ts'
import { readLines, writeLine } from './lines.ts'
import type { LinkMessage, SocketRole } from './protocol.ts'

/** A caller's sockets to mocks in another thread or process. Only a call under way keeps the caller alive. */
export class CallerLink<Note = never> {
  /** Resolves with the link's id. */
  readonly ready: Promise<number>
  readonly #path: string
  readonly #link: Socket
  readonly #sockets = new Set<Socket>()
  readonly #connections = new Map<number, Connection>()
  #lastId = 0

  constructor(path: string, onNote?: (note: Note) => void) {
    this.#path = path
    this.#link = this.#connect({ kind: 'link' })
    this.ready = new Promise((resolve, reject) => {
      this.#link.once('close', () => reject(new Error('[mockdock] The mocks have stopped.')))
      readLines<LinkMessage<Note>>(this.#link, (received) => {
        if (received.kind === 'note') return onNote?.(received.note)
        if (received.kind === 'dial') return this.#dial(received.connection, received.dial)
        if (received.kind === 'fail') {
          const { connection, message, code } = received
          return this.#connections.get(connection)?.fail(Object.assign(new Error(message), { code }))
        }
        this.#link.unref()
        resolve(received.link)
      })
    })
    // Whoever waits for it reports the failure.
    this.ready.catch(() => {})
  }

  async open(caught: Connection): Promise<Socket> {
    const link = await this.ready
    const connection = ++this.#lastId
    this.#connections.set(connection, caught)
    const socket = this.#connect({ kind: 'caught', link, connection, isHttp2: caught.isHttp2 })
    return socket.once('close', () => this.#connections.delete(connection))
  }

  send(note: string): void {
    writeLine(this.#link, note)
  }

  close(): void {
    for (const socket of this.#sockets) socket.destroySoon()
  }

  #connect(role: SocketRole): Socket {
    const socket = connect(this.#path).on('error', () => {})
    this.#sockets.add(socket)
    writeLine(socket, role)
    return socket.once('close', () => this.#sockets.delete(socket))
  }

  /** Only this process has the caller's TLS options, so the mocks reach the real server through it. */
  #dial(connection: number, dial: number): void {
    const tunnel = this.#connect({ kind: 'dialed', dial }).unref()
    const dialing =
      this.#connections.get(connection)?.dial() ?? Promise.reject(new Error('The caller has left.'))
    dialing.then(
      (real) => {
        real.once('close', () => tunnel.destroySoon())
        tunnel.once('close', () => real.destroy())
        real.pipe(tunnel).pipe(real)
      },
      () => tunnel.destroySoon(),
    )
  }
}
