import { clearTimeout, setTimeout } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import { EMPTY_FILE_MS, looksHalfWritten } from '../../node/disk/half-written.ts'
import type { Change } from './folder-watcher.ts'

/** A save is several events; this much quiet ends it. */
const QUIET_MS = 2

export interface SettledChange extends Change {
  /** Without this, a file that is read as empty is in the middle of a newer save, whose event is still to come. */
  mayBeEmpty: boolean
}

/** Gathers file events into batches, and applies one batch at a time. */
export class ChangeQueue {
  readonly #apply: (changes: SettledChange[]) => Promise<void>
  readonly #isLoaded: (path: string) => boolean
  readonly #pending = new Map<string, Change & { at: number }>()
  #timer: NodeJS.Timeout | undefined
  #busy: Promise<void> | undefined
  #closed = false

  constructor(apply: (changes: SettledChange[]) => Promise<void>, isLoaded: (path: string) => boolean) {
    this.#apply = apply
    this.#isLoaded = isLoaded
  }

  push(change: Change): void {
    const key = `${change.kind} ${change.path}`
    this.#pending.set(key, { ...change, at: performance.now() })
    this.#schedule(QUIET_MS)
  }

  /** Holds batches back until `task` is done. */
  occupy(task: Promise<void>): void {
    this.#busy = task.finally(() => {
      this.#busy = undefined
      if (this.#pending.size > 0) this.#schedule(0)
    })
  }

  /** Resolves once all that has been pushed so far has been applied. */
  async settled(): Promise<void> {
    const waiting = [...this.#pending.keys()]
    while (!this.#closed && waiting.some((key) => this.#pending.has(key)))
      await (this.#busy ?? sleep(QUIET_MS))
    await this.#busy
  }

  async close(): Promise<void> {
    this.#closed = true
    clearTimeout(this.#timer)
    await this.#busy
  }

  #schedule(delay: number): void {
    if (this.#closed || this.#timer) return
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      if (!this.#busy) this.#flush()
    }, delay).unref()
  }

  #flush(): void {
    const now = performance.now()
    const changes: SettledChange[] = []
    for (const { path, kind, at } of this.#pending.values()) {
      const mayBeEmpty = kind === 'folder' || (this.#isLoaded(path) && looksHalfWritten(path))
      if (mayBeEmpty && now - at < EMPTY_FILE_MS) return this.#schedule(QUIET_MS)
      changes.push({ path, kind, mayBeEmpty })
    }
    this.#pending.clear()
    this.occupy(this.#apply(changes))
  }
}
