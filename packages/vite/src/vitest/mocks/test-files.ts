import { once } from 'node:events'
import http from 'node:http'
import net, { type Socket } from 'node:net'
import { serveCaughtConnection, type HostedServer } from '@mockdock/core/adapter'
import { controlPath, fetchControl } from '../control.ts'
import { readFirstLine, readLines, writeLine } from '../lines.ts'
import type { SocketRole, LinkMessage } from '../protocol.ts'
import { describeUnmocked } from './answer-call.ts'

interface Link {
  tell(message: LinkMessage): void
  /** Those to drop if the file ends without saying so. */
  sandboxes: Set<string>
}

const LOOPBACK = { remoteAddress: { value: '127.0.0.1' }, localAddress: { value: '127.0.0.1' } }

/** Serves the test files that are running: each has a link for messages, and a socket for each caught connection. */
export class TestFiles {
  readonly #mocks: HostedServer
  readonly #links = new Map<number, Link>()
  readonly #dials = new Map<number, (socket: Socket) => void>()
  /** The sandboxes that exist, since a call has named them. */
  readonly #named = new Set<unknown>()
  readonly #path: string
  #lastId = 0

  constructor(mocks: HostedServer, path: string) {
    this.#mocks = mocks
    this.#path = path
  }

  async listen(): Promise<void> {
    const control = http.createServer({ keepAliveTimeout: 0 }, (request, response) => {
      this.#named.add(request.headers['x-mock-sandbox'])
      this.#mocks.middleware(request, response)
    })
    control
      .on('connection', (socket) => Object.defineProperties(socket, LOOPBACK))
      .listen(controlPath(this.#path))
    const calls = net
      .createServer({ allowHalfOpen: true }, (socket) => this.#accept(socket))
      .listen(this.#path)
    await Promise.all([once(control, 'listening'), once(calls, 'listening')])
  }

  #accept(socket: Socket): void {
    socket.on('error', () => socket.destroy())
    readFirstLine<SocketRole>(socket, (role) => {
      if (role.kind === 'link') return this.#link(socket)
      if (role.kind === 'caught') return this.#serve(socket, role)
      socket.allowHalfOpen = false
      this.#dials.get(role.dial)?.(socket)
      this.#dials.delete(role.dial)
    })
  }

  #link(socket: Socket): void {
    const id = ++this.#lastId
    const link: Link = { tell: (message) => writeLine(socket, message), sandboxes: new Set() }
    this.#links.set(id, link)
    socket.allowHalfOpen = false
    socket.once('close', () => {
      this.#links.delete(id)
      for (const sandbox of link.sandboxes) this.#drop(link, sandbox)
    })
    readLines<string>(socket, (sandbox) => this.#drop(link, sandbox))
    link.tell({ kind: 'ready', link: id })
  }

  #drop({ sandboxes }: Link, sandbox: string): void {
    sandboxes.delete(sandbox)
    if (!this.#named.delete(sandbox)) return
    fetchControl(this.#path, `http://localhost/__mock/api/sandboxes/${sandbox}`, { method: 'DELETE' }).catch(
      () => {},
    )
  }

  #serve(socket: Socket, { link: id, connection, isHttp2 }: SocketRole & { kind: 'caught' }): void {
    const link = this.#links.get(id)
    if (!link) return void socket.destroy()
    const fail = ({ message, code }: NodeJS.ErrnoException): void =>
      link.tell({ kind: 'fail', connection, message, code })
    // A local socket has neither addresses nor a way to be reset.
    Object.defineProperties(socket, LOOPBACK).resetAndDestroy = () => {
      fail(Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' }))
      return socket
    }
    const dial = (): Promise<Socket> =>
      new Promise((resolve) => {
        this.#dials.set(++this.#lastId, resolve)
        link.tell({ kind: 'dial', connection, dial: this.#lastId })
      })
    void serveCaughtConnection(
      socket,
      { isHttp2, dial, fail },
      {
        mocksFor: ({ sandbox }) => {
          link.sandboxes.add(sandbox!)
          this.#named.add(sandbox)
          return [this.#mocks]
        },
        refuse: async ({ origin, sandbox = '' }, { method = 'GET', url = '/' }) => {
          const message = await describeUnmocked(this.#mocks.middleware, sandbox, method, origin, url)
          link.tell({ kind: 'unmocked', sandbox, message })
          return new TypeError(message)
        },
      },
    )
  }
}
