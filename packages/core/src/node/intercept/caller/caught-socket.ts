import type { AsyncResource } from 'node:async_hooks'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { CALL_HEADER, encodeCall, type Call, type Catcher } from '../call.ts'
import { openTunnel, type Dial } from './real-socket.ts'

/** A request, with the async context that its answer belongs in. One with no `taken` goes out as it is. */
export interface Turn {
  scope?: AsyncResource
  taken?: { catcher: Catcher; call: Call } | undefined
}

type Peer = Duplex & Partial<Pick<Socket, 'ref' | 'unref'>>
type Done = (error?: Error | null) => void
type Chunk = { chunk: Buffer | string; encoding: BufferEncoding }

// On the socket, which may outlive this copy of the module.
const CAUGHT = Symbol.for('mockdock.socket')
const REQUEST_LINE = /^[A-Z-]+ \S+ HTTP\/1\.1\r\n/
const HEAD_END = '\r\n\r\n'

/**
 * Takes over the reads and writes of a client's socket. Each request goes to the mocks that take it, or else
 * over the connection that the client asked for, which is made only when it is needed.
 */
export class CaughtSocket {
  readonly socket: Socket
  /** For a socket that is still connected to the real server, and so is better replaced. */
  servesOneCall = false
  #dial: Dial
  readonly #isHttp2: boolean
  readonly #push: Socket['push']
  /** The other ends, by their catcher. The one with none is the real server. */
  readonly #peers = new Map<Catcher | undefined, Promise<Duplex>>()
  readonly #dialed = new Set<Peer>()
  #turn: Turn = {}
  #isHeadDue = false
  /** The response's head so far, until it is whole. */
  #head: string | undefined
  #isUpgraded = false
  #isLetGo = false
  /** Why the real connection failed. The mocks hang up on that, unless a recording answers. */
  #fault: Error | undefined

  static of(socket: object | undefined): CaughtSocket | undefined {
    return (socket as { [CAUGHT]?: CaughtSocket } | undefined)?.[CAUGHT]
  }

  constructor(socket: Socket, dial: Dial, isHttp2 = false, push = socket.push.bind(socket)) {
    this.socket = socket
    this.#dial = dial
    this.#isHttp2 = isHttp2
    this.#push = push
    const forAll = (method: 'ref' | 'unref') => (): Socket => {
      for (const real of this.#dialed) real[method]?.()
      this.#forPeers((peer) => peer[method]?.())
      return socket
    }
    Object.assign(socket, {
      [CAUGHT]: this,
      _write: (chunk: Chunk['chunk'], encoding: BufferEncoding, done: Done) =>
        this.#write([{ chunk, encoding }], done),
      _writev: (chunks: Chunk[], done: Done) => this.#write(chunks, done),
      _read: () => this.#forPeers((peer) => peer.resume()),
      _final: (done: Done) => {
        this.#forPeers((peer) => peer.end())
        done()
      },
      ref: forAll('ref'),
      unref: forAll('unref'),
    })
    socket.once('close', () => {
      this.#forPeers((peer) => peer.destroy())
      for (const real of this.#dialed) real.destroy()
    })
  }

  /** Says whose request is written next. */
  begin(turn: Turn): void {
    this.#turn = turn
    this.#isLetGo = false
    this.#fault = undefined
    this.#isHeadDue = turn.taken !== undefined && !this.#isHttp2
    this.#head = this.#isHeadDue ? '' : undefined
  }

  /** Sends the requests that follow to the real server. The one under way, if any, runs to its end. */
  letGo(): void {
    this.#isLetGo = true
  }

  /** The real connection, for TLS to start on. It may be open already, as after a SOCKS handshake. */
  async release(): Promise<Duplex> {
    const real = await this.#peers.get(undefined)
    this.#peers.delete(undefined)
    return real?.removeAllListeners('data') ?? this.#dial()
  }

  #forPeers(act: (peer: Peer) => unknown): void {
    for (const peer of this.#peers.values()) peer.then(act, () => {})
  }

  #write(chunks: Chunk[], done: Done): void {
    if (this.socket.connecting) return void this.socket.once('connect', () => this.#write(chunks, done))
    let bytes = Buffer.concat(
      chunks.map(({ chunk, encoding }) => (typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)),
    )
    // Node ends a request with an empty write. On a local socket whose mocks have answered and closed, that is an EPIPE.
    if (bytes.length === 0) return done()
    if (this.#isLetGo && !this.#isHeadDue && REQUEST_LINE.test(bytes.toString('latin1', 0, 16_384)))
      this.begin({})
    const { taken } = this.#turn
    if (this.#isHeadDue) bytes = this.#mark(bytes, taken!.call)
    else if (this.#peers.size === 0 && bytes.toString('latin1', 0, 8) === 'CONNECT ')
      return this.#acceptTunnel(bytes, done)
    this.#touch()
    this.#peerFor(taken?.catcher).then(
      // A failure comes as the peer's event, after whatever it has still to deliver.
      (peer) => peer.write(bytes, () => done()),
      done,
    )
  }

  #mark(bytes: Buffer, call: Call): Buffer<ArrayBuffer> {
    this.#isHeadDue = false
    const head = bytes.toString('latin1', 0, bytes.indexOf(HEAD_END))
    const info = encodeCall({ ...call.describe(head), isLast: this.servesOneCall })
    const at = bytes.indexOf('\r\n')
    return Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(`\r\n${CALL_HEADER}: ${info}`),
      bytes.subarray(at),
    ])
  }

  /** Answers in a proxy's place, which is asked only when a call goes out. The origin may not exist at all. */
  #acceptTunnel(request: Buffer, done: Done): void {
    const dialProxy = this.#dial
    this.#dial = async () => openTunnel(await dialProxy(), request)
    done()
    process.nextTick(() => this.#push(Buffer.from(`HTTP/1.1 200 Connection Established${HEAD_END}`)))
  }

  #peerFor(catcher: Catcher | undefined): Promise<Duplex> {
    let peer = this.#peers.get(catcher)
    if (!peer) this.#peers.set(catcher, (peer = this.#open(catcher)))
    return peer
  }

  async #open(catcher: Catcher | undefined): Promise<Duplex> {
    const end = (error?: Error): void => {
      if (this.#peers.get(catcher) !== opened) return
      this.#peers.delete(catcher)
      if (catcher !== this.#turn.taken?.catcher) return
      this.#deliver(() => (error ? this.socket.destroy(error) : this.#push(null)))
    }
    const dial = (): Promise<Duplex> => this.#dialReal()
    const peer = await (catcher ? catcher.open({ isHttp2: this.#isHttp2, dial, fail: end }) : dial())
    const opened = this.#peers.get(catcher)
    return peer
      .on('data', (bytes: Buffer) => this.#receive(bytes, peer))
      .on('end', () => end(this.#fault))
      .on('error', end)
  }

  async #dialReal(): Promise<Duplex> {
    const real = await this.#dial().catch((error: Error) => Promise.reject((this.#fault = error)))
    this.#dialed.add(real)
    if (this.socket.destroyed) real.destroy()
    return real.on('error', (error) => (this.#fault = error)).once('close', () => this.#dialed.delete(real))
  }

  #receive(bytes: Buffer, peer: Duplex): void {
    this.#touch()
    if (this.#head !== undefined) {
      const text = (this.#head + bytes.toString('latin1')).replace(/^(?:HTTP\/1\.1 10[^1][^]*?\r\n\r\n)+/, '')
      const end = text.indexOf(HEAD_END)
      this.#head = end === -1 ? text : undefined
      this.#isUpgraded = text.startsWith('HTTP/1.1 101')
      if (end !== -1) this.#turn.taken!.call.onResponse?.(text.slice(0, end))
    }
    this.#deliver(() => this.#push(bytes) || peer.pause())
  }

  #deliver(step: () => unknown): void {
    const { scope, taken } = this.#turn
    // The end of a WebSocket is an event, and rejects nothing.
    if (taken?.call.isAbandoned?.() && !this.#isUpgraded && !this.#isHttp2) return
    if (scope) scope.runInAsyncScope(step)
    else step()
  }

  /** Starts the idle timer again, as traffic does. */
  #touch(): void {
    if (this.socket.timeout) this.socket.setTimeout(this.socket.timeout)
  }
}
