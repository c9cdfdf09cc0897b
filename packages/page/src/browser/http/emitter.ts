export type Listener = (...args: any[]) => unknown
type Name = string | symbol

/** The part of Node's `EventEmitter` that mocks use, at a tenth of the size of the `events` package. */
export class Emitter {
  readonly #listeners = new Map<Name, { listener: Listener; isOnce?: boolean }[]>()

  on(name: Name, listener: Listener, isOnce?: boolean): this {
    this.#listeners.set(name, [...(this.#listeners.get(name) ?? []), { listener, isOnce }])
    return this
  }

  once(name: Name, listener: Listener): this {
    return this.on(name, listener, true)
  }

  off(name: Name, listener: Listener): this {
    const entries = this.#listeners.get(name) ?? []
    const last = entries.findLast((entry) => entry.listener === listener)
    this.#listeners.set(
      name,
      entries.filter((entry) => entry !== last),
    )
    return this
  }

  addListener(name: Name, listener: Listener): this {
    return this.on(name, listener)
  }

  removeListener(name: Name, listener: Listener): this {
    return this.off(name, listener)
  }

  removeAllListeners(name?: Name): this {
    if (name === undefined) this.#listeners.clear()
    else this.#listeners.delete(name)
    return this
  }

  listenerCount(name: Name): number {
    return this.#listeners.get(name)?.length ?? 0
  }

  setMaxListeners(): this {
    return this
  }

  emit(name: Name, ...args: unknown[]): boolean {
    const entries = this.#listeners.get(name) ?? []
    for (const { listener, isOnce } of entries) {
      if (isOnce) this.off(name, listener)
      this.tell(listener, args)
    }
    return entries.length > 0
  }

  protected tell(listener: Listener, args: unknown[]): void {
    listener.apply(this, args)
  }
}
