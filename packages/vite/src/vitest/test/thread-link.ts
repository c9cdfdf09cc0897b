import type { URL } from 'node:url'
import { MessageChannel, Worker } from 'node:worker_threads'
import type { Call, Link, Reply, ThreadNews, ThreadSetup } from '../protocol.ts'

/** Starts the mocks in a thread of the test's process. */
export class ThreadLink implements Link {
  readonly ready: Promise<void>
  readonly #worker: Worker
  /** Rejects when the thread is gone, with the reason. */
  readonly #end: Promise<never>

  constructor(url: URL, setup: ThreadSetup) {
    // Vitest's flags load its own hooks, which mocks do not have in a dev server either.
    const worker = new Worker(url, { workerData: setup, execArgv: [] })
    this.#worker = worker
    this.#end = new Promise((_, reject) => {
      worker.once('error', (cause: Error) => {
        const reason = cause.message.replace(/^\[mockdock\] /, '')
        reject(new Error(`[mockdock] The mocks could not run. ${reason}`, { cause }))
      })
      worker.once('exit', () => reject(new Error('[mockdock] The mocks have stopped.')))
    })
    worker.on('message', (news: ThreadNews) => {
      if (news.kind === 'log') console[news.level](news.line)
    })
    this.ready = this.#hear('ready')
    // Whoever waits for it reports the failure.
    this.ready.catch(() => {})
  }

  async send(call: Call, signal?: AbortSignal): Promise<Reply> {
    const { port1, port2 } = new MessageChannel()
    const abort = (): void => port1.postMessage('abort')
    signal?.addEventListener('abort', abort)
    this.#worker.postMessage({ call, port: port2 }, [port2])
    try {
      return await Promise.race([this.#end, new Promise<Reply>((resolve) => port1.once('message', resolve))])
    } finally {
      signal?.removeEventListener('abort', abort)
      port1.close()
    }
  }

  async close(): Promise<void> {
    this.#worker.postMessage('close')
    await this.#hear('closed').catch(() => {})
    await this.#worker.terminate()
  }

  #hear(kind: ThreadNews['kind']): Promise<void> {
    const heard = new Promise<void>((resolve) => {
      this.#worker.on('message', (news: ThreadNews) => news.kind === kind && resolve())
    })
    return Promise.race([this.#end, heard])
  }
}
