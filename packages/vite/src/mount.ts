import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { HostedServer, Middleware } from '@mockdock/core/adapter'
import { hostRefusal, passesHostCheck } from '@mockdock/core/modules/engine/request/allowed-hosts'
import type { PreviewServer, ViteDevServer } from 'vite'
import { allowedHostsOf } from './host-policy.ts'

type Server = ViteDevServer | PreviewServer

/** How long a host gets to call `printUrls` once it listens. */
const PRINT_WAIT = 200

/** Astro's middlewares that strip `base`, and refuse what is outside it or has the wrong trailing slash. */
const ASTRO_ROUTING = new Set(['devTrailingSlash', 'devBaseMiddleware'])

/** Up to version 6, Vite checks the `Host` after plugins have had their turn, so a rebound name would read the mocks. */
function hostCheckOf(server: Server): (request: IncomingMessage) => boolean {
  const { config, middlewares } = server
  const allowed = allowedHostsOf(config, 'ws' in server ? config.server : config.preview)
  const isViteCheck = ({ handle }: { handle: unknown }): boolean =>
    typeof handle === 'function' && handle.name === 'viteHostCheckMiddleware'
  let lastAllowed: string | undefined
  return (request) => {
    const { host } = request.headers
    if (host === lastAllowed) return true
    if (passesHostCheck(request, allowed)) {
      lastAllowed = host
      return true
    }
    // Before 5.4.12 Vite has no check, so nothing else would say why the mocks are silent.
    if (!middlewares.stack.some(isViteCheck)) config.logger.warnOnce(`[mockdock] ${hostRefusal(request)}`)
    return false
  }
}

function addMiddlewares(mocks: HostedServer, server: Server): void {
  const { middlewares, httpServer } = server
  const isAllowed = hostCheckOf(server)
  const offeredAs = new WeakMap<IncomingMessage, string | undefined>()
  let isBehindAstro = false
  const offer: Middleware = (request, response, next) =>
    isBehindAstro && offeredAs.get(request) === request.url
      ? next?.()
      : mocks.middleware(request, response, next)

  // Vite's CORS middleware answers every OPTIONS request before plugins run, so those are taken ahead of it.
  const early: Middleware = (request, response, next) =>
    request.method === 'OPTIONS' ? offer(request, response, next) : next?.()
  middlewares.stack.unshift({ route: '', handle: early })
  middlewares.use(function mockdockMiddleware(request, response, next) {
    if (request.method === 'OPTIONS' || !isAllowed(request)) next()
    else offer(request, response, next)
  })

  const asAsked: Middleware = (request, response, next) =>
    void mocks
      .claims(request)
      .then((isClaimed) => {
        if (!isClaimed) return next?.()
        offeredAs.set(request, request.url)
        mocks.middleware(request, response, next)
      })
      .catch(next)
  // Astro puts its own in front after every plugin has had its turn.
  httpServer?.once('listening', () => {
    const { stack } = middlewares
    const index = stack.findIndex(
      ({ handle }) => typeof handle === 'function' && ASTRO_ROUTING.has(handle.name),
    )
    isBehindAstro = index !== -1
    if (isBehindAstro) stack.splice(index, 0, { route: '', handle: asAsked })
  })
}

function useOwnServer(mocks: HostedServer, server: Server, httpServer: EventEmitter): void {
  mocks.attach(httpServer)
  let timer: NodeJS.Timeout | undefined
  // Vite clears the screen when it starts, so our line waits for its own.
  const printUrls = server.printUrls.bind(server)
  server.printUrls = () => {
    clearTimeout(timer)
    printUrls()
    mocks.announce(httpServer)
  }
  // Astro prints its URLs by itself. A preview server that prints none is a build's, for prerendering.
  if (!('ws' in server)) return
  httpServer.once(
    'listening',
    () => (timer = setTimeout(() => mocks.announce(httpServer), PRINT_WAIT).unref()),
  )
  httpServer.once('close', () => clearTimeout(timer))
}

const borrowed = new WeakMap<HostedServer, WeakSet<EventEmitter>>()

/** In middleware mode the HTTP server is the user's: named in the config, or else first seen with a request. */
function borrowServer(mocks: HostedServer, { config, middlewares }: Server): void {
  const known = borrowed.get(mocks) ?? new WeakSet()
  borrowed.set(mocks, known)
  const borrow = (holder: unknown): boolean => {
    const owner = (holder as { server?: EventEmitter } | undefined)?.server
    if (owner && !known.has(owner)) {
      known.add(owner)
      mocks.attach(owner)
      mocks.announce(owner)
    }
    return Boolean(owner)
  }
  // Nuxt and Storybook name theirs only as the server for HMR.
  const { middlewareMode, ws, hmr } = config.server
  for (const holder of [middlewareMode, ws, hmr]) if (borrow(holder)) break
  middlewares.use((request, _response, next) => {
    borrow(request.socket)
    next()
  })
}

/** Puts the mocks in the way of a Vite server's requests and upgrades. */
export function mount(mocks: HostedServer, server: Server): void {
  if (server.httpServer) useOwnServer(mocks, server, server.httpServer)
  else borrowServer(mocks, server)
  addMiddlewares(mocks, server)
}
