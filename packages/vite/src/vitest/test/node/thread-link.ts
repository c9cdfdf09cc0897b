import { connect, type Socket } from 'node:net'
import type { Connection } from '@mockdock/core/intercept'
import { readLines, writeLine } from '../../lines.ts'
import type { SocketRole, Lease, LinkMessage } from '../../protocol.ts'

/** A test file's sockets to the thread that runs the mocks. */
export class ThreadLink {
  readonly ready: Promise<{ path: string; link: number; socket: Socket }>
  readonly #sockets = new Set<Socket>()
  readonly #connections = new Map<number, Connection>()
  readonly #onUnmocked: (sandbox: string, message: string) => void
  #lastId = 0

  constructor(hostPath: string, onUnmocked: (sandbox: string, message: string) => void) {
    this.#onUnmocked = onUnmocked
    this.ready = new Promise((resolve, reject) => {
      const fail = (reason: string): void =>
        reject(new Error(`[mockdock] The mocks could not run. ${reason}`))
      // Vitest's process keeps the thread for as long as this is open.
      const host = this.#connect(hostPath).on('error', ({ message }) => fail(message))
      readLines<Lease>(host, (lease) => {
        if ('failure' in lease) return fail(lease.failure)
        const socket = this.#connect(lease.path, { kind: 'link' }).once('close', () =>
          fail('They have stopped.'),
        )
        readLines<LinkMessage>(socket, (received) =>
          received.kind === 'ready'
            ? resolve({ ...lease, link: received.link, socket })
            : this.#hear(received, lease.path),
        )
      })
    })
    // Whoever waits for it reports the failure.
    this.ready.catch(() => {})
  }

  async open(caught: Connection): Promise<Socket> {
    const { path, link } = await this.ready
    const connection = ++this.#lastId
    this.#connections.set(connection, caught)
    const socket = this.#connect(path, { kind: 'caught', link, connection, isHttp2: caught.isHttp2 })
    return socket.once('close', () => this.#connections.delete(connection))
  }

  close(): void {
    for (const socket of this.#sockets) socket.destroySoon()
  }

  #connect(path: string, role?: SocketRole): Socket {
    const socket = connect(path).on('error', () => {})
    this.#sockets.add(socket)
    if (role) writeLine(socket, role)
    return socket.once('close', () => this.#sockets.delete(socket))
  }

  #hear(received: Exclude<LinkMessage, { kind: 'ready' }>, path: string): void {
    if (received.kind === 'unmocked') return this.#onUnmocked(received.sandbox, received.message)
    const connection = this.#connections.get(received.connection)
    if (received.kind === 'fail') {
      const { message, code } = received
      return connection?.fail(Object.assign(new Error(message), { code }))
    }
    // Only this process has the caller's TLS options, so the mocks reach the real server through it.
    const tunnel = this.#connect(path, { kind: 'dialed', dial: received.dial })
    const dialing = connection?.dial() ?? Promise.reject(new Error('The caller has left.'))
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
