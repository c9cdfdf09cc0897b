import { connect, type Socket } from 'node:net'
import { CallerLink, readLines, type Connection } from '@mockdock/core/intercept'
import type { Lease, Unmocked } from '../../protocol.ts'

/** A test file's link to the thread that runs the mocks. */
export class ThreadLink {
  readonly ready: Promise<{ path: string; link: CallerLink<Unmocked> }>
  /** Vitest's process keeps the thread for as long as this is open. */
  readonly #host: Socket
  #link: CallerLink<Unmocked> | undefined

  constructor(hostPath: string, onUnmocked: (note: Unmocked) => void) {
    this.#host = connect(hostPath)
    this.ready = new Promise((resolve, reject) => {
      const fail = (reason: string): void =>
        reject(new Error(`[mockdock] The mocks could not run. ${reason}`))
      this.#host.on('error', ({ message }) => fail(message))
      readLines<Lease>(this.#host, (lease) => {
        if ('failure' in lease) return fail(lease.failure)
        const link = (this.#link = new CallerLink(lease.path, onUnmocked))
        link.ready.then(() => resolve({ ...lease, link }), reject)
      })
    })
    // Whoever waits for it reports the failure.
    this.ready.catch(() => {})
  }

  async open(caught: Connection): Promise<Socket> {
    return (await this.ready).link.open(caught)
  }

  close(): void {
    this.#host.destroySoon()
    this.#link?.close()
  }
}
