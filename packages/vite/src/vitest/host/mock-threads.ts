import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { writeLine } from '../lines.ts'
import type { Lease, ThreadSetup } from '../protocol.ts'

/** A socket's path may have some 100 bytes, and this leaves room for our part of it. */
const MAX_TEMP_PATH = 64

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
  readonly #folder: string
  readonly #server = createServer((socket) => this.#admit(socket)).unref()
  readonly #threads = new Set<Thread>()
  #current: Thread | undefined
  #count = 0

  constructor(setup: ThreadSetup, env: Record<string, unknown>) {
    this.#setup = setup
    this.#env = env
    // Only this user can enter the folder, and the control API is behind these sockets.
    this.#folder =
      process.platform === 'win32'
        ? `\\\\.\\pipe\\mockdock-${randomUUID()}`
        : mkdtempSync(join(tmpdir().length > MAX_TEMP_PATH ? '/tmp' : tmpdir(), 'mockdock-'))
    this.path = join(this.#folder, 'host')
    this.#server.listen(this.path)
    process.once('exit', this.#removeFolder)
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
    process.off('exit', this.#removeFolder)
    this.#removeFolder()
  }

  readonly #removeFolder = (): void => {
    if (process.platform !== 'win32') rmSync(this.#folder, { recursive: true, force: true })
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
    const path = join(this.#folder, `mocks-${++this.#count}`)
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
