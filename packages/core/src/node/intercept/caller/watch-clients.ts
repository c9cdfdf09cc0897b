import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import http, { type ClientRequest, type RequestOptions } from 'node:http'
import http2, { type ClientHttp2Session, type SecureClientSessionOptions } from 'node:http2'
import net, { type Socket } from 'node:net'
import tls from 'node:tls'
import { CALL_HEADER, encodeCall } from '../call.ts'
import { announce, announceDuring, simulate } from './catch-sockets.ts'
import type { Turn } from './caught-socket.ts'
import { replace } from './replace.ts'

/** What each kind of client reports to. */
export interface Watcher {
  takes(origin: string | undefined): boolean
  /** Call it in the caller's async context. */
  turnFor(origin: string | undefined): Turn
  /** The request is about to be written to this socket. */
  begin(socket: Socket, turn: Turn): void
}

type Address = Pick<RequestOptions, 'host' | 'port'>
type Agent = http.Agent & {
  addRequest(request: ClientRequest, options: RequestOptions): void
  createSocket(request: ClientRequest, ...rest: unknown[]): void
}

function originIn(url: string): string | undefined {
  return URL.canParse(url) ? new URL(url).origin : undefined
}

export function originAt(protocol: string, { host, port }: Address): string | undefined {
  return originIn(`${protocol}//${host?.includes(':') ? `[${host}]` : (host ?? 'localhost')}:${port ?? ''}`)
}

/** A request to a proxy names its target in the path. A tunnel does not say which protocol it is for. */
function proxiedOrigin(method: string, path: string, watcher: Watcher): string | undefined {
  if (method !== 'CONNECT') return /^https?:/.test(path) ? originIn(path) : undefined
  const origins = ['https', 'http'].map((scheme) => originIn(`${scheme}://${path}`))
  return origins.find((origin) => watcher.takes(origin))
}

interface UndiciMessage {
  request: { origin: string | URL; method: string; path: string }
  connectParams: { protocol: string; host: string }
  socket: Socket
}

/** Every copy of undici, such as the one behind `fetch` and `WebSocket`, reports on these channels. */
export function watchUndici(watcher: Watcher): () => void {
  const turns = new WeakMap<object, Turn>()
  const proxies = new Set<string | undefined>()
  const listeners = Object.entries<(message: UndiciMessage) => void>({
    'undici:request:create'({ request }) {
      const origin = originIn(String(request.origin))
      const target = proxiedOrigin(request.method, request.path, watcher)
      if (watcher.takes(target)) proxies.add(origin)
      if (request.method !== 'CONNECT') turns.set(request, watcher.turnFor(target ?? origin))
    },
    'undici:client:beforeConnect'({ connectParams: { protocol, host } }) {
      const origin = originIn(`${protocol}//${host}`)
      announce(() => watcher.takes(origin) || proxies.has(origin))
    },
    'undici:client:sendHeaders': ({ request, socket }) => watcher.begin(socket, turns.get(request) ?? {}),
  }) as [string, (message: unknown) => void][]
  for (const [name, listener] of listeners) subscribe(name, listener)
  return () => listeners.forEach(([name, listener]) => unsubscribe(name, listener))
}

/** Sees each request of `node:http` and `node:https` as it is constructed, however its maker came by the class. */
export function watchNodeHttp(watcher: Watcher): () => void {
  const turns = new WeakMap<ClientRequest, Turn>()
  const agents = http.Agent.prototype as Agent
  // oxlint-disable-next-line typescript/unbound-method
  const { createSocket } = agents

  /** Whether the request is to be caught. */
  function take(request: ClientRequest, address: Address): boolean {
    const { method, path, protocol } = request
    const origin = proxiedOrigin(method, path, watcher) ?? originAt(protocol, address)
    if (!turns.has(request)) turns.set(request, watcher.turnFor(origin))
    return turns.get(request)!.taken !== undefined
  }

  function createAnnounced(this: Agent, request: ClientRequest, ...rest: unknown[]): void {
    announce(() => turns.get(request)?.taken !== undefined)
    createSocket.call(this, request, ...rest)
    announce(undefined)
  }

  function watch(request: ClientRequest, agent: Agent | undefined): void {
    const scope = { claim: undefined as (() => boolean) | undefined }
    request.once('socket', (socket) => {
      scope.claim = undefined
      if (request.method !== 'CONNECT') watcher.begin(socket, turns.get(request) ?? {})
    })
    if (!agent) return announce((target) => target.host === request.host && take(request, target))
    // The constructor calls this next, and only here does it tell the port.
    const own = Object.getOwnPropertyDescriptor(agent, 'addRequest')
    agent.addRequest = (...args) => {
      if (own) Object.defineProperty(agent, 'addRequest', own)
      else Reflect.deleteProperty(agent, 'addRequest')
      const isTaken = !args[1].socketPath && take(...args)
      if (!isTaken || agent.createSocket === createAnnounced) return agent.addRequest(...args)
      // Such an agent, as for a proxy, connects in its own time and to a host of its own.
      scope.claim = () => true
      announceDuring(scope, () => agent.addRequest(...args))
    }
  }

  const undo = replace(agents, 'createSocket', createAnnounced)
  Object.defineProperty(http.ClientRequest.prototype, 'agent', {
    configurable: true,
    set(this: ClientRequest, value: Agent | undefined) {
      Object.defineProperty(this, 'agent', { value, configurable: true, enumerable: true, writable: true })
      watch(this, value)
    },
  })
  return () => {
    undo()
    Reflect.deleteProperty(http.ClientRequest.prototype, 'agent')
  }
}

export function watchHttp2(watcher: Watcher): () => void {
  const { connect } = http2
  function caughtConnect(authority: string | URL, ...rest: unknown[]): ClientHttp2Session {
    const options = (rest.find((each) => typeof each === 'object') ?? {}) as SecureClientSessionOptions
    const origin = originIn(String(authority))
    const first = watcher.turnFor(origin)
    if (!first.taken) return Reflect.apply(connect, http2, [authority, ...rest]) as ClientHttp2Session
    const url = new URL(authority)
    const isSecure = url.protocol === 'https:'
    const host = url.hostname.replace(/^\[|\]$/g, '')
    const target = { host, port: Number(url.port || (isSecure ? 443 : 80)), ...options }
    const dial = async (): Promise<Socket> => {
      if (options.createConnection) return options.createConnection(url, options) as Socket
      const servername = net.isIP(host) ? undefined : host
      return isSecure ? tls.connect({ servername, ...target, ALPNProtocols: ['h2'] }) : net.connect(target)
    }
    const socket = Reflect.construct(net.Socket, [], isSecure ? tls.TLSSocket : net.Socket) as Socket
    simulate(socket, target, dial, 'h2')
    watcher.begin(socket, first)
    const listener = rest.find((each) => typeof each === 'function') as (() => void) | undefined
    const session = connect(authority, { ...options, createConnection: () => socket }, listener)
    const request = session.request.bind(session)
    session.request = (headers, settings) => {
      const info = watcher.turnFor(origin).taken?.call.describe('')
      return request({ ...headers, ...(info && { [CALL_HEADER]: encodeCall(info) }) }, settings)
    }
    return session
  }
  return replace(http2, 'connect', caughtConnect as typeof connect)
}
