import { runInThisContext } from 'node:vm'

type Globals = typeof globalThis

/** Node's `fetch` and `Request` take no signal of jsdom's, which has to stay for the DOM's own listeners. */
function acceptSignals(node: Globals): void {
  const toNode = (signal: AbortSignal): AbortSignal => {
    if (node.AbortSignal.prototype.isPrototypeOf(signal)) return signal
    const controller = new node.AbortController()
    if (signal.aborted) controller.abort(signal.reason)
    else signal.addEventListener('abort', () => controller.abort(signal.reason))
    return controller.signal
  }
  const adapt = (init?: RequestInit): RequestInit | undefined =>
    init?.signal && !(init instanceof node.Request) ? { ...init, signal: toNode(init.signal) } : init

  if (globalThis.fetch === node.fetch) globalThis.fetch = (input, init) => node.fetch(input, adapt(init))
  if (globalThis.Request === node.Request)
    globalThis.Request = new Proxy(node.Request, {
      construct: (target, [input, init], kind) => Reflect.construct(target, [input, adapt(init)], kind),
    })
  if (!Reflect.has(AbortSignal, 'any'))
    AbortSignal.any = (signals) => node.AbortSignal.any([...signals].map(toNode))
}

// Jest's jsdom environment hides Node's web globals, which Mockdock, its libraries and mocks all use.
if (!('TextEncoder' in globalThis)) {
  const node = runInThisContext('globalThis') as Globals
  const missing = Object.getOwnPropertyNames(node).filter((name) => !(name in globalThis))
  // Node's encoders and buffers make its own kind of array. Jest's `node` environment shares it too.
  for (const name of [...missing, 'Uint8Array']) Reflect.set(globalThis, name, Reflect.get(node, name))
  // The jsdom of Jest 29 is older than these.
  for (const name of ['canParse', 'parse'])
    if (!(name in URL)) Reflect.set(URL, name, Reflect.get(node.URL, name))
  acceptSignals(node)
}
