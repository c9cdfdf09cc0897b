import { connect, type Socket } from 'node:net'
import type { Connection } from '@mockdock/core/intercept'
import { readLines, writeLine } from '../../lines.ts'
import type { Greeting, Lease, News } from '../../protocol.ts'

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
        readLines<News>(socket, (news) =>
          news.kind === 'ready'
            ? resolve({ ...lease, link: news.link, socket })
            : this.#hear(news, lease.path),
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

  #connect(path: string, greeting?: Greeting): Socket {
    const socket = connect(path).on('error', () => {})
    this.#sockets.add(socket)
    if (greeting) writeLine(socket, greeting)
    return socket.once('close', () => this.#sockets.delete(socket))
  }

  #hear(news: Exclude<News, { kind: 'ready' }>, path: string): void {
    if (news.kind === 'unmocked') return this.#onUnmocked(news.sandbox, news.message)
    const connection = this.#connections.get(news.connection)
    if (news.kind === 'fail') {
      const { message, code } = news
      return connection?.fail(Object.assign(new Error(message), { code }))
    }
    // Only this process has the caller's TLS options, so the mocks reach the real server through it.
    const tunnel = this.#connect(path, { kind: 'dialed', dial: news.dial })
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
