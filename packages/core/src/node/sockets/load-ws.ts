import { createRequire } from 'node:module'
import { join } from 'node:path'

type Ws = typeof import('ws')

// One promise, so that the sockets of a room all move before any of them is heard again.
let library: Promise<Ws> | undefined

/** Jest's jsdom environment resolves the package as for a browser, where it is a stub. */
function requireByPath(): Ws {
  const require = createRequire(import.meta.url)
  return require(join(require.resolve('ws/package.json'), '../index.js')) as Ws
}

export function loadWs(): Promise<Ws> {
  return (library ??= import('ws').then((ws: Partial<Ws>) =>
    ws.WebSocketServer ? (ws as Ws) : requireByPath(),
  ))
}
