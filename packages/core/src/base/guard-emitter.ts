import type { EventEmitter } from 'node:events'
import { runGuarded, type OnFault } from './run-guarded.ts'

/** Keeps a faulty listener from reaching the process, or the listeners after it. */
export function guardEmitter(emitter: EventEmitter, onFault: OnFault): void {
  emitter.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    const listeners = emitter.rawListeners(event)
    if (event === 'error' && listeners.length === 0) onFault(args[0])
    for (const listener of listeners) runGuarded(() => listener.apply(emitter, args), onFault)
    return listeners.length > 0
  }
}
