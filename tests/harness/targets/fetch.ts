import { json } from './host-config.ts'
import { libraryTarget } from './library.ts'
import type { Skip, Target } from './target.ts'

const skips: Skip[] = [
  { reason: 'a Response cannot become a WebSocket', tests: ['WebSocket'] },
  { reason: 'there is no port to listen on twice', tests: ['the listen error is logged'] },
  {
    reason: 'there is no port for HTTP/2 to share',
    tests: ['cleartext HTTP/2', 'HTTP/2 without the proto option', 'native gRPC'],
  },
  { reason: 'there is no URL to print', tests: ['the URL is printed at start'] },
  {
    reason: 'there is no host whose CORS policy it could follow',
    tests: ['a page on another origin can read a replay'],
  },
  { reason: 'a Response holds the decompressed body', tests: ['proxy > relays the reply as it is'] },
]

/** `createMockServer().fetch`, behind a server that turns each request into a `Request`. */
export function fetchTarget(home: string): Target {
  const mount = `import { bridge } from ${json(new URL('fetch-bridge.mjs', import.meta.url))}
const httpServer = createServer(bridge(mocks.fetch))
await mocks.ready`
  return { ...libraryTarget('fetch', home, mount), skips }
}
