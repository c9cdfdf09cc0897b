import { runInThisContext } from 'node:vm'

// Jest's jsdom environment hides Node's web globals, which Mockdock, its libraries and mocks all use.
if (!('TextEncoder' in globalThis)) {
  const node = runInThisContext('globalThis') as Record<string, unknown>
  const missing = Object.getOwnPropertyNames(node).filter((name) => !(name in globalThis))
  // Node's encoders and buffers make its own kind of array. Jest's `node` environment shares it too.
  for (const name of [...missing, 'Uint8Array']) Reflect.set(globalThis, name, node[name])
}
