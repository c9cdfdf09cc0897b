import type { EventEmitter } from 'node:events'
import { Server as HttpServer } from 'node:http'
import { Server as HttpsServer } from 'node:https'
import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import { awaitPreface } from './preface.ts'

/** What serves the HTTP/2 connections of a port. */
export interface Tenant {
  accept(socket: Socket): void
  /** Takes no more calls, and closes each connection once its calls have ended. */
  closeIdle(): void
  closeAll(): void
}

type Listener = (this: EventEmitter, socket: Socket) => void
type Server = HttpServer & { ALPNProtocols?: Buffer }

/** In ALPN's own form. It comes last, so only a client that offers no HTTP/1.1 gets it, and never a browser. */
const H2 = Buffer.from('\x02h2')

/** Stands in for Node's own listener alone. The host's listeners still see each socket, and so close it. */
class SharedPort {
  /** The latest serves. A restart starts the new mocks before it closes the old. */
  readonly tenants: Tenant[] = []
  readonly #server: Server
  readonly #parse: Listener
  /** The connections that have yet to say what they speak, each with what ends the wait. */
  readonly #undecided = new Map<Socket, () => void>()
  readonly #undo: (() => unknown)[] = []

  constructor(server: Server, event: string, parse: Listener) {
    this.#server = server
    this.#parse = parse
    // Under Node's name for it, by which `declineUpgrade` finds it.
    const connectionListener = (socket: Socket): void => this.#sort(socket)
    server.off(event, parse).prependListener(event, connectionListener)
    this.#undo.push(() => server.off(event, connectionListener).prependListener(event, parse))
    if (server.ALPNProtocols) this.#replace('ALPNProtocols', Buffer.concat([server.ALPNProtocols, H2]))
    // `close()` calls the first, and would otherwise wait for good on a client's idle channel.
    this.#before('closeIdleConnections', (tenant) => tenant.closeIdle())
    this.#before('closeAllConnections', (tenant) => tenant.closeAll())
  }

  restore(): void {
    for (const undo of this.#undo) undo()
    this.#stopWaiting()
  }

  #sort(socket: Socket): void {
    if ('alpnProtocol' in socket) return this.#handOver(socket, (socket as TLSSocket).alpnProtocol === 'h2')
    const stop = awaitPreface(socket, (isHttp2) => {
      this.#undecided.delete(socket)
      if (!socket.destroyed) this.#handOver(socket, isHttp2)
    })
    this.#undecided.set(socket, stop)
  }

  #handOver(socket: Socket, isHttp2: boolean): void {
    if (isHttp2) return this.tenants.at(-1)!.accept(socket)
    this.#parse.call(this.#server, socket)
    socket.resume()
  }

  #stopWaiting(): void {
    for (const stop of this.#undecided.values()) stop()
  }

  #before(method: 'closeIdleConnections' | 'closeAllConnections', tell: (tenant: Tenant) => void): void {
    const own = this.#server[method].bind(this.#server)
    this.#replace(method, () => {
      this.#stopWaiting()
      this.tenants.forEach(tell)
      own()
    })
  }

  #replace<Key extends keyof Server>(key: Key, value: Server[Key]): void {
    const server = this.#server
    const before = server[key]
    server[key] = value
    this.#undo.push(() => server[key] === value && (server[key] = before))
  }
}

const ports = new WeakMap<EventEmitter, SharedPort>()

function openPort(server: EventEmitter): SharedPort | undefined {
  const isSecure = server instanceof HttpsServer
  if (!isSecure && !(server instanceof HttpServer)) return undefined
  if ((server as Server).ALPNProtocols?.includes(H2)) return undefined
  const event = isSecure ? 'secureConnection' : 'connection'
  const parse = server.listeners(event).find(({ name }) => name === 'connectionListener')
  return parse && new SharedPort(server as Server, event, parse as Listener)
}

/** Gives `tenant` the HTTP/2 connections of a server that speaks only HTTP/1. Returns the undo. */
export function sharePort(server: EventEmitter, tenant: Tenant): () => void {
  const port = ports.get(server) ?? openPort(server)
  if (!port) return () => {}
  ports.set(server, port)
  port.tenants.push(tenant)
  return () => {
    port.tenants.splice(port.tenants.indexOf(tenant), 1)
    if (port.tenants.length > 0) return
    ports.delete(server)
    port.restore()
  }
}
