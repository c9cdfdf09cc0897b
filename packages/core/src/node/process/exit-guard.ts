import { syncBuiltinESMExports } from 'node:module'

type Method = (...args: unknown[]) => unknown

const NAMES = ['exit', 'reallyExit', 'abort', 'kill'] as const
type Name = (typeof NAMES)[number]

const methods = process as unknown as Record<Name, Method>

/** With no listener, these leave a process running. */
const HARMLESS_SIGNALS = new Set<unknown>([
  0,
  'SIGCHLD',
  'SIGCONT',
  'SIGPIPE',
  'SIGURG',
  'SIGUSR1',
  'SIGWINCH',
])

function wouldEndProcess(name: Name, [pid, signal]: unknown[]): boolean {
  if (name !== 'kill') return true
  // 0 and negative ids name a process group.
  if (![process.pid, -process.pid, 0, -1].includes(Number(pid))) return false
  return !HARMLESS_SIGNALS.has(signal) && !(signal === 'SIGUSR2' && process.listenerCount(signal) > 0)
}

function guarded(name: Name, method: Method, isMocksCall: () => boolean): Method {
  return (...args) => {
    if (wouldEndProcess(name, args) && isMocksCall())
      throw new Error(`A mock may not call process.${name}(): it would end the dev server.`)
    return method.apply(process, args)
  }
}

const refusing = new Map<PropertyKey, unknown>(
  NAMES.map((name) => [
    name,
    guarded(
      name,
      (...args) => methods[name](...args),
      () => true,
    ),
  ]),
)

/** `process` as mock code sees it. Its `exit` refuses even when handed on, as in `.catch(process.exit)`. */
export const mockProcess = new Proxy(process, {
  // Node's accessors, such as `title`, need the real object as their receiver.
  get: (real, key): unknown => (refusing.has(key) ? refusing.get(key) : Reflect.get(real, key)),
  set: (real, key, value) =>
    refusing.has(key) ? Boolean(refusing.set(key, value)) : Reflect.set(real, key, value),
})

const claims = new Set<(trace: Error) => boolean>()
let restore: (() => void) | undefined

function isClaimed(): boolean {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = Infinity
  const trace = new Error('The process is about to end.')
  Error.stackTraceLimit = limit
  return [...claims].some((claim) => claim(trace))
}

function wrapMethods(): () => void {
  const swaps = NAMES.map((name) => {
    const original = methods[name]
    return { name, original, wrapper: (methods[name] = guarded(name, original, isClaimed)) }
  })
  syncBuiltinESMExports()
  return () => {
    // One that has been wrapped again since must stay. With no claims, it only passes calls on.
    for (const { name, original, wrapper } of swaps) if (methods[name] === wrapper) methods[name] = original
    syncBuiltinESMExports()
  }
}

/** Packages see the real `process`. This refuses their exits when `claim` knows the stack, and returns the undo. */
export function guardExits(claim: (trace: Error) => boolean): () => void {
  claims.add(claim)
  restore ??= wrapMethods()
  return () => {
    claims.delete(claim)
    if (claims.size > 0) return
    restore?.()
    restore = undefined
  }
}
