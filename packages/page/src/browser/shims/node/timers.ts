type Callback = (...values: unknown[]) => void

/** Node's timers are objects. This one also counts as the browser's number, so either `clearTimeout` takes it. */
class Timer {
  readonly #start: () => number
  #id: number
  #hasRef = true

  constructor(start: () => number) {
    this.#start = start
    this.#id = start()
  }

  ref(): this {
    this.#hasRef = true
    return this
  }

  unref(): this {
    this.#hasRef = false
    return this
  }

  hasRef(): boolean {
    return this.#hasRef
  }

  refresh(): this {
    this.close().#id = this.#start()
    return this
  }

  close(): this {
    globalThis.clearTimeout(this.#id)
    return this
  }

  [Symbol.toPrimitive](): number {
    return this.#id
  }
}

export function setTimeout(callback: Callback, delay?: number, ...values: unknown[]): Timer {
  return new Timer(() => self.setTimeout(callback, delay, ...values))
}

export function setInterval(callback: Callback, delay?: number, ...values: unknown[]): Timer {
  return new Timer(() => self.setInterval(callback, delay, ...values))
}

function startAtOnce(callback: Callback, ...values: unknown[]): Timer {
  return setTimeout(callback, 0, ...values)
}

export function clearTimeout(timer?: Timer | number): void {
  self.clearTimeout(Number(timer))
}

export { startAtOnce as setImmediate, clearTimeout as clearInterval, clearTimeout as clearImmediate }
export default {
  setTimeout,
  setInterval,
  setImmediate: startAtOnce,
  clearTimeout,
  clearInterval: clearTimeout,
  clearImmediate: clearTimeout,
}
