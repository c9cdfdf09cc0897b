import type { EventEmitter } from 'node:events'

export type OnFault = (error: unknown) => void

/** Runs a user's function; a throw or a rejection goes to `onFault`. */
export function runGuarded(task: () => unknown, onFault: OnFault): void {
  try {
    const result = task()
    if (result instanceof Promise) result.catch(onFault)
  } catch (error) {
    onFault(error)
  }
}

/** Keeps a faulty listener from reaching the process, or the listeners after it. */
export function guardEmitter(emitter: EventEmitter, onFault: OnFault): void {
  emitter.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    const listeners = emitter.rawListeners(event)
    if (event === 'error' && listeners.length === 0) onFault(args[0])
    for (const listener of listeners) runGuarded(() => listener.apply(emitter, args), onFault)
    return listeners.length > 0
  }
}
