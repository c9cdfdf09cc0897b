import { Duplex } from 'node:stream'
import { scheduler } from 'node:timers/promises'

type Done = (error?: Error | null) => void

/**
 * Bytes cross on a later turn of the event loop, as on a network, or an endless stream would starve timers.
 * Fake timers replace `setImmediate` but leave the scheduler alone.
 */
function later(step: () => void): void {
  void scheduler.yield().then(step)
}

/** One end of a connection inside the process, with what middleware expects of a loopback socket. */
export class MemorySocket extends Duplex {
  readonly remoteAddress = '127.0.0.1'
  readonly remoteFamily = 'IPv4'
  readonly localAddress = '127.0.0.1'
  #peer!: MemorySocket
  /** Finishes the peer's write, which waits for this end to read. */
  #resumePeer: Done | undefined

  static pair(isSecure: boolean): { client: MemorySocket; server: MemorySocket } {
    const client = new MemorySocket()
    const server = new MemorySocket()
    client.#peer = server
    server.#peer = client
    if (isSecure) Object.assign(server, { encrypted: true })
    return { client, server }
  }

  override _read(): void {
    const resume = this.#resumePeer
    this.#resumePeer = undefined
    resume?.()
  }

  override _writev(pieces: { chunk: Buffer }[], done: Done): void {
    const bytes = Buffer.concat(pieces.map(({ chunk }) => chunk))
    const peer = this.#peer
    later(() => {
      if (bytes.length === 0 || peer.destroyed || peer.push(bytes)) done()
      else peer.#resumePeer = done
    })
  }

  override _final(done: Done): void {
    this.#hangUp()
    done()
  }

  override _destroy(error: Error | null, done: Done): void {
    this.#hangUp()
    done(error)
  }

  #hangUp(): void {
    later(() => this.#peer.push(null))
  }

  resetAndDestroy(): this {
    later(() => this.#peer.destroy(Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' })))
    return this.destroy()
  }

  address(): { address: string; family: string; port: number } {
    return { address: this.localAddress, family: this.remoteFamily, port: 0 }
  }

  // There is no TCP to tune, and no handle that could hold the process.
  setTimeout = (): this => this
  setNoDelay = (): this => this
  setKeepAlive = (): this => this
  ref = (): this => this
  unref = (): this => this
}
