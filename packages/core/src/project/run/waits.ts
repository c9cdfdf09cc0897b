import { clearTimeout, setTimeout } from 'node:timers'
/** How long the other files wait for one that is slow to load. */
export const PATIENCE_MS = 5000
const POLL_MS = 50

export interface Wait {
  readonly file: string
  /** It reads on from "mock/a.ts is still ". */
  readonly reason: string
}

/** Returns what to do when the wait is over. */
export type OnOverdue = (wait: Wait) => () => void

/** What files are waiting for that may never come: a top-level `await`, a package, an exported promise. */
export class Waits {
  readonly #waits = new Map<Wait, { timer: NodeJS.Timeout; withdraw?: () => void }>()
  readonly #waiters = new Set<() => void>()
  readonly #onOverdue: OnOverdue
  #closed = false

  constructor(onOverdue: OnOverdue) {
    this.#onOverdue = onOverdue
  }

  async watch<Value>(file: string, reason: string, promise: PromiseLike<Value>): Promise<Value> {
    const wait = { file, reason }
    const timer = setTimeout(() => {
      const state = this.#waits.get(wait)
      if (state) state.withdraw = this.#onOverdue(wait)
    }, PATIENCE_MS).unref()
    if (!this.#closed) this.#waits.set(wait, { timer })
    try {
      return await promise
    } finally {
      this.#end(wait)
    }
  }

  /** For a file that will run again, or is gone. */
  forget(file: string): void {
    for (const wait of this.#waits.keys()) if (wait.file === file) this.#end(wait)
  }

  /** Waits for `loading`, however long the compiler takes, but not for ever on a file that is overdue. */
  async outlast(loading: Promise<unknown>): Promise<void> {
    if (this.#closed) return
    let giveUp!: () => void
    let timer: NodeJS.Timeout | undefined
    const givenUp = new Promise<void>((resolve) => this.#waiters.add((giveUp = resolve)))
    const poll = (): void => {
      const states = [...this.#waits.values()]
      if (states.length > 0 && states.every(({ withdraw }) => withdraw)) giveUp()
      else timer = setTimeout(poll, POLL_MS)
    }
    timer = setTimeout(poll, PATIENCE_MS)
    await Promise.race([loading, givenUp]).finally(() => {
      clearTimeout(timer)
      this.#waiters.delete(giveUp)
    })
  }

  close(): void {
    this.#closed = true
    for (const wait of this.#waits.keys()) this.#end(wait)
    for (const giveUp of this.#waiters) giveUp()
  }

  #end(wait: Wait): void {
    const state = this.#waits.get(wait)
    this.#waits.delete(wait)
    clearTimeout(state?.timer)
    state?.withdraw?.()
  }
}
