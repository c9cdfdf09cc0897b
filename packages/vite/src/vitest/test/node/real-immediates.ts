import timers from 'node:timers'

const realImmediate = timers.setImmediate
const CLIENT_FRAME = /undici|[\\/]jsdom[\\/]lib[\\/]jsdom[\\/]living[\\/]xhr[\\/]/

function sparingClients(fake: typeof setImmediate): typeof setImmediate {
  return new Proxy(fake, {
    apply(target, self, args): unknown {
      const caller = new Error().stack?.split('\n', 3)[2] ?? ''
      return Reflect.apply(CLIENT_FRAME.test(caller) ? realImmediate : target, self, args)
    },
  })
}

/**
 * jsdom's XHR and undici wait on the global `setImmediate` before they send, so fake timers would hold their
 * calls for good. They get the real one, and all other code the fake. Returns the undo.
 */
export function keepClientsRunning(): () => void {
  let given = globalThis.setImmediate as typeof setImmediate | undefined
  if (!given) return () => {}
  let shown = given
  const set = (value: typeof setImmediate): void => {
    given = value
    shown = value !== realImmediate && typeof value === 'function' ? sparingClients(value) : value
  }
  set(given)
  Object.defineProperty(globalThis, 'setImmediate', { configurable: true, get: () => shown, set })
  return () => {
    if (Object.getOwnPropertyDescriptor(globalThis, 'setImmediate')?.set === set)
      Object.defineProperty(globalThis, 'setImmediate', { value: given, writable: true })
  }
}
