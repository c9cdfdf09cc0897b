import { promisify } from 'node:util'
import { runGuarded, type OnFault } from '../../base/run-guarded.ts'

type Timer = NodeJS.Timeout
type Start = (callback: (...args: unknown[]) => unknown, delay?: number, ...args: unknown[]) => Timer

export interface TimerFunctions {
  setTimeout: Start
  setInterval: Start
  clearTimeout: (timer?: Timer) => void
  clearInterval: (timer?: Timer) => void
}

/** The timers that mock code starts: a throw in one is contained, and none outlives its module or the server. */
export class TrackedTimers {
  readonly #owners = new Map<Timer, object | undefined>()
  #closed = false

  functions(currentOwner: () => object | undefined, onFault: OnFault): TimerFunctions {
    const track =
      (start: Start, repeats: boolean): Start =>
      (callback, delay, ...args) => {
        const timer = start(() => {
          if (!repeats) this.#owners.delete(timer)
          runGuarded(() => callback(...args), onFault)
        }, delay)
        if (this.#closed) clearTimeout(timer)
        else this.#owners.set(timer, currentOwner())
        return timer
      }
    const clear = (timer?: Timer): void => {
      if (timer) this.#owners.delete(timer)
      clearTimeout(timer)
    }
    return {
      setTimeout: Object.assign(track(setTimeout, false), { [promisify.custom]: promisify(setTimeout) }),
      setInterval: track(setInterval, true),
      clearTimeout: clear,
      clearInterval: clear,
    }
  }

  clearOwnedBy(owner: object): void {
    for (const [timer, timerOwner] of this.#owners) {
      if (timerOwner !== owner) continue
      clearTimeout(timer)
      this.#owners.delete(timer)
    }
  }

  /** Those that modules started while they loaded, and not for a request. */
  clearOwned(): void {
    for (const owner of new Set(this.#owners.values())) if (owner) this.clearOwnedBy(owner)
  }

  close(): void {
    this.#closed = true
    this.clearAll()
  }

  clearAll(): void {
    for (const timer of this.#owners.keys()) clearTimeout(timer)
    this.#owners.clear()
  }
}
