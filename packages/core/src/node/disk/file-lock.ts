import { setTimeout } from 'node:timers'
import { existsSync, mkdirSync, rmdirSync, statSync, utimesSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Eventually } from '../../base/eventually.ts'
// oxlint-disable-next-line import/default -- It does not follow `export =`.
import requireLibrary from './lock-library.cts'
import { sleepSync } from './write-atomically.ts'

/** A lock of this age has lost its holder. */
const STALE_MS = 3000
const PATIENCE_MS = 15_000
const RETRY_MS = 4

const fs = { mkdirSync, rmdirSync, statSync, utimesSync }

/** The locks of this process. None is held past a tick, so its own servers share them rather than wait. */
const held = new Map<string, { users: number; release(): void }>()

let library: ReturnType<typeof requireLibrary> | undefined

/**
 * The library ends the process at a signal if it finds no other listener. One added with `once`, such as Vite's,
 * is gone by the time it has run, so those are moved behind it and still get to close their servers.
 */
function lockLibrary(): ReturnType<typeof requireLibrary> {
  if (library) return library
  library = requireLibrary()
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    const lasting = new Set<unknown>(process.rawListeners(signal))
    for (const listener of process.listeners(signal))
      if (!lasting.has(listener)) process.off(signal, listener).once(signal, listener)
  }
  return library
}

export const lockPathOf = (file: string): string => join(dirname(file), `.${basename(file)}.lock`)

/** Lets processes take turns at one file. */
export class FileLock {
  readonly #file: string
  readonly #path: string
  readonly #name: string

  /** Messages call the file `name`. */
  constructor(file: string, name: string) {
    this.#file = file
    this.#path = lockPathOf(file)
    this.#name = name
  }

  /** Runs `use` under the lock, up to its first `await`. Other requests are served while it waits. */
  run<Result>(use: () => Eventually<Result>, since = performance.now()): Eventually<Result> {
    const release = this.#try(since)
    if (!release) return sleep(RETRY_MS).then(() => this.run(use, since))
    try {
      return use()
    } finally {
      release()
    }
  }

  /** For code that cannot wait any other way. Returns the release. */
  takeSync(): () => void {
    for (const since = performance.now(); ; sleepSync(RETRY_MS)) {
      const release = this.#try(since)
      if (release) return release
    }
  }

  /** Removes a lock that a killed process has left, once it is old enough to tell. */
  clearAbandoned(): void {
    if (!existsSync(this.#path)) return
    const release = this.#try(performance.now())
    if (release) release()
    else setTimeout(() => this.clearAbandoned(), STALE_MS / 3).unref()
  }

  #try(since: number): (() => void) | undefined {
    let lock = held.get(this.#path)
    try {
      const options = { fs, lockfilePath: this.#path, realpath: false, stale: STALE_MS }
      lock ??= { users: 0, release: lockLibrary().lockSync(this.#file, options) }
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      const waited = performance.now() - since
      // Windows says so of a lock that is being removed.
      if (code === 'EPERM' && process.platform === 'win32' && waited < 100) return undefined
      // A folder that is missing or read-only has no writer to wait for, and a write there will say what is wrong.
      if (code !== 'ELOCKED') return () => {}
      if (waited < PATIENCE_MS) return undefined
      throw new Error(
        `${this.#name} has been locked by another process for ${PATIENCE_MS / 1000} s, so nothing was changed. Stop that process, or delete ${this.#path}.`,
        { cause: error },
      )
    }
    const taken = lock
    held.set(this.#path, taken)
    taken.users++
    return () => {
      if (--taken.users > 0) return
      held.delete(this.#path)
      try {
        taken.release()
      } catch {
        // The work is done, and the lock will go stale.
      }
    }
  }
}
