import { useLayoutEffect, useState } from 'preact/hooks'

/** A value that lives outside the components, and so outlasts them. */
export interface Store<T> {
  get(): T
  set(value: T): void
  subscribe(listener: (value: T) => void): () => void
}

export function createStore<T>(value: T): Store<T> {
  const listeners = new Set<(value: T) => void>()
  return {
    get: () => value,
    set(next) {
      value = next
      for (const listener of listeners) listener(next)
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}

export function useStore<T>(store: Store<T>): T {
  const [, setSeen] = useState(store.get())
  useLayoutEffect(() => {
    setSeen(store.get())
    return store.subscribe(setSeen)
  }, [store])
  return store.get()
}
