import type { ServerResponse } from 'node:http'

/** How long a request may still be answered after its mock's file threw out of band. */
const GRACE_MS = 1000

export interface Waiter {
  /** The file of the mock that the request is waiting for. */
  readonly file: string | undefined
  readonly response: ServerResponse
  abandon(error: unknown): void
}

/** Keeps a throw in a mock's timer or callback from leaving the request behind it unanswered. */
export class StrayFaults {
  readonly #waiters = new Set<Waiter>()

  watch(waiter: Waiter): void {
    if (waiter.response.destroyed) return
    this.#waiters.add(waiter)
    waiter.response.once('close', () => this.#waiters.delete(waiter))
  }

  /** A stray throw names no request, so it fails those of its files that stay unanswered. */
  blame(files: readonly string[], error: unknown): void {
    const suspects = [...this.#waiters].filter(({ file }) => file !== undefined && files.includes(file))
    if (suspects.length === 0) return
    setTimeout(() => {
      for (const waiter of suspects) if (this.#waiters.has(waiter)) waiter.abandon(error)
    }, GRACE_MS).unref()
  }
}
