import { AsyncLocalStorage } from 'node:async_hooks'
import { syncBuiltinESMExports } from 'node:module'
import net, { type Socket, type TcpNetConnectOpts } from 'node:net'
import { scheduler } from 'node:timers/promises'
import tls, { type ConnectionOptions } from 'node:tls'
import { CaughtSocket } from './caught-socket.ts'
import type { Dial } from './real-socket.ts'
import { replace } from './replace.ts'

type Target = TcpNetConnectOpts & ConnectionOptions
/** Says whether a connection that an HTTP client is making is to be caught. */
type Claim = (target: Target) => boolean

// Nothing in a connection says that it will carry HTTP, and a database's must be left alone. So clients announce theirs.
let announced: Claim | undefined
const announcedInScope = new AsyncLocalStorage<{ claim: Claim | undefined }>()

/** For the next connection of this tick. */
export function announce(claim: Claim | undefined): void {
  announced = claim
  if (claim) process.nextTick(() => announced === claim && (announced = undefined))
}

/** For the first connection that `run` leads to, until `scope.claim` is unset. */
export function announceDuring(scope: { claim: Claim | undefined }, run: () => void): void {
  announcedInScope.run(scope, run)
}

function isClaimed(target: Target): boolean {
  const scope = announcedInScope.getStore()
  const claim = announced ?? scope?.claim
  if (!announced && scope) scope.claim = undefined
  announced = undefined
  return !target.path && claim?.(target) === true
}

/** The forms of `connect`: options, or a port and a host, then a listener. `net.connect` passes them as one list. */
function readArguments(given: unknown[]): { target: Target; listener: (() => void) | undefined } {
  const args = given.flat()
  const [first, second] = args
  const named = typeof first === 'object' ? {} : Number(first) >= 0 ? { port: first } : { path: first }
  const options = args.find((each) => typeof each === 'object' && each !== null)
  return {
    target: { ...named, ...(typeof second === 'string' && { host: second }), ...options } as Target,
    listener: args.find((each) => typeof each === 'function') as (() => void) | undefined,
  }
}

/** Has a socket with no connection behave as one that connects at once. TLS is skipped, so it needs no certificate. */
export function simulate(
  socket: Socket,
  target: Partial<Target>,
  dial: Dial,
  protocol?: string,
): CaughtSocket {
  const isSecure = socket instanceof tls.TLSSocket
  const facts = {
    remoteAddress: '127.0.0.1',
    remoteFamily: 'IPv4',
    remotePort: Number(target.port),
    localAddress: '127.0.0.1',
    pending: false,
    connecting: true,
    ...(isSecure && { encrypted: true, authorized: true, alpnProtocol: protocol ?? false }),
  }
  for (const [name, value] of Object.entries(facts))
    Object.defineProperty(socket, name, { value, configurable: true, writable: true })
  // A later turn of the event loop, as on a network. Fake timers leave the scheduler alone.
  void scheduler.yield().then(() => {
    if (socket.destroyed) return
    Object.assign(socket, { connecting: false })
    for (const event of ['connect', 'ready', ...(isSecure ? ['secureConnect'] : [])]) socket.emit(event)
  })
  return new CaughtSocket(socket, dial, protocol === 'h2')
}

/** Catches the connections that are announced, and those that offer HTTP/1.1 to a host that `takes`. Returns the undo. */
export function catchSockets(takes: (target: Target) => boolean): () => void {
  // oxlint-disable-next-line typescript/unbound-method
  const { connect } = net.Socket.prototype
  const connectTls = tls.connect

  function caughtConnect(this: Socket, ...args: unknown[]): Socket {
    const { target, listener } = readArguments(args)
    if (this instanceof tls.TLSSocket || !isClaimed(target))
      return Reflect.apply(connect, this, args) as Socket
    simulate(this, target, async () => Reflect.apply(connect, new net.Socket(target), [target]) as Socket)
    return listener ? this.once('connect', listener) : this
  }

  function caughtConnectTls(...args: unknown[]): tls.TLSSocket {
    const { target, listener } = readArguments(args)
    const under = CaughtSocket.of(target.socket)
    const offersHttp =
      Array.isArray(target.ALPNProtocols) && target.ALPNProtocols.includes('http/1.1' as never)
    const isCaught = target.socket ? under : isClaimed(target) || (offersHttp && takes(target))
    if (!isCaught) return Reflect.apply(connectTls, tls, args) as tls.TLSSocket
    const socket = Reflect.construct(net.Socket, [], tls.TLSSocket) as tls.TLSSocket
    const dial: Dial = async () =>
      connectTls({
        ...target,
        timeout: undefined,
        ...(offersHttp && { ALPNProtocols: ['http/1.1'] }),
        ...(under && { socket: await under.release() }),
      })
    simulate(socket, target, dial, offersHttp ? 'http/1.1' : undefined)
    if (target.timeout) socket.setTimeout(target.timeout)
    socket.once('close', () => under?.socket.destroy())
    return listener ? socket.once('secureConnect', listener) : socket
  }

  const undos = [
    replace(net.Socket.prototype, 'connect', caughtConnect),
    replace(tls, 'connect', caughtConnectTls),
  ]
  syncBuiltinESMExports()
  return () => {
    for (const undo of undos) undo()
    announcedInScope.disable()
    syncBuiltinESMExports()
  }
}
