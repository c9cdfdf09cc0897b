import { once } from 'node:events'
import { createServer, type Socket } from 'node:net'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { makeSocketFolder, writeLine } from '@mockdock/core/intercept'
import type { Lease, ThreadSetup } from '../protocol.ts'

interface Thread {
  worker: Worker
  lease: Promise<Lease>
  /** The test files that use it, by their connection to us. */
  users: Set<Socket>
}

/**
 * Runs one project's mocks for all of its test files, from when the first asks. In a thread, their stray errors
 * and their globals do not touch Vitest, and an edit can start them afresh.
 */
export class MockThreads {
  readonly path: string
  readonly #setup: ThreadSetup
  readonly #env: Record<string, unknown>
  readonly #folder = makeSocketFolder()
  readonly #server = createServer((socket) => this.#admit(socket)).unref()
  readonly #threads = new Set<Thread>()
  #current: Thread | undefined
  #count = 0

  constructor(setup: ThreadSetup, env: Record<string, unknown>) {
    this.#setup = setup
    this.#env = env
    this.path = join(this.#folder.path, 'host')
    this.#server.listen(this.path)
  }

  /** The next file gets new mocks. Those that are running keep theirs. */
  retire(): void {
    const thread = this.#current
    this.#current = undefined
    if (thread) this.#stopIfSpent(thread)
  }

  async close(): Promise<void> {
    this.#server.close()
    const exits = [...this.#threads].map(({ worker }) => {
      worker.ref()
      worker.postMessage('close')
      return once(worker, 'exit')
    })
    await Promise.allSettled(exits)
    this.#folder.remove()
  }

  #admit(socket: Socket): void {
    const thread = (this.#current ??= this.#start())
    thread.users.add(socket)
    socket.unref().resume()
    socket.on('error', () => socket.destroy())
    socket.once('close', () => {
      thread.users.delete(socket)
      this.#stopIfSpent(thread)
    })
    void thread.lease.then((lease) => writeLine(socket, lease))
  }

  #stopIfSpent(thread: Thread): void {
    if (thread !== this.#current && thread.users.size === 0) thread.worker.postMessage('close')
  }

  #start(): Thread {
    const path = join(this.#folder.path, `mocks-${++this.#count}`)
    const worker = new Worker(new URL('../mocks/thread.js', import.meta.url), {
      workerData: { ...this.#setup, path },
      env: { ...process.env, ...(this.#env as Record<string, string>) },
      // Vitest's flags load its own hooks, which mocks do not have in a dev server either.
      execArgv: [],
    })
    const lease = once(worker, 'message').then(
      () => ({ path }),
      (error: Error) => ({ failure: error.message.replace(/^\[mockdock\] /, '') }),
    )
    const thread = { worker, lease, users: new Set<Socket>() }
    this.#threads.add(thread)
    worker.on('error', () => {}).unref()
    worker.once('exit', () => {
      this.#threads.delete(thread)
      if (this.#current === thread) this.#current = undefined
    })
    return thread
  }
}
