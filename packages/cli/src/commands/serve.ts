import { readFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import type { Socket } from 'node:net'
import {
  answerHealth,
  answerUnmocked,
  connectBackend,
  exitGracefully,
  hasAllowedHost,
  listen,
  LOOPBACK_ORIGIN,
  messageOf,
  parsePort,
  refuseUpgrade,
  sendError,
  startMocks,
} from '@mockdock/core/command'
import { linkApp } from '@mockdock/core/intercept'
import type { Flags } from '../flags.ts'
import { count, paint } from '../output.ts'
import type { Project } from '../project.ts'
import { runApp } from '../run-app.ts'
import { serveFolder } from '../static-files.ts'

const LOOPBACK_HOST = /^(?:localhost|127(?:\.\d+){3}|::1)$/
const FOREIGN_HOST = 'This Host is not allowed on loopback. Use localhost, or start with --host 0.0.0.0.'

function createHttpServer({ cert, key }: Flags): Server {
  if (!cert && !key) return createServer()
  if (!cert || !key) throw new Error('--cert and --key go together: give both.')
  try {
    return createSecureServer({ cert: readFileSync(cert), key: readFileSync(key) })
  } catch (error) {
    throw new Error(`Cannot use --cert ${cert} with --key ${key}: ${messageOf(error)}`)
  }
}

/** With the command line of an `app`, serves until that ends, and resolves with its exit code. */
export async function serve(
  { options, host }: Project,
  flags: Flags,
  app: string[] | undefined,
): Promise<number | undefined> {
  if (options.enabled === false)
    throw new Error('The config has enabled: false, so there is nothing to serve.')
  const intercept = app && options.intercept
  const hasBackend = flags.proxy !== undefined || Boolean(intercept?.length)
  if (flags.record && !hasBackend) throw new Error('--record needs a backend: add --proxy URL.')
  const port = parsePort(flags.port ?? '8080', '--port')
  const address = flags.host ?? '127.0.0.1'
  const allowedHosts = LOOPBACK_HOST.test(address) ? [] : true
  const server = createHttpServer(flags)
  const files = flags.static === undefined ? undefined : await serveFolder(flags.static)
  const backend =
    flags.proxy === undefined
      ? undefined
      : connectBackend(flags.proxy, (message) => logger.write('warn', message))
  const url = await listen(server, port, address, 'Choose another with --port.')

  const {
    wired,
    logger,
    server: mocks,
  } = startMocks(
    { ...options, intercept },
    {
      ...host,
      allowedHosts,
      socketOrigins: [],
      hasBackend,
      ownsProcess: true,
      hasPages: Boolean(files ?? backend),
      proxiesAll: Boolean(backend ?? options.replay),
      proxyTargets: backend ? [{ rules: ['/'], urlFor: () => flags.proxy }] : [],
      cors: { origin: LOOPBACK_ORIGIN },
    },
  )

  if (!app && options.intercept?.length)
    logger.write(
      'info',
      'The intercept option is left out, since no app follows "--", as in: mockdock -- next dev. Mocks answer on their paths.',
    )

  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    if (!hasAllowedHost(request, allowedHosts)) return sendError(response, 403, FOREIGN_HOST)
    if (answerHealth(request, response)) return
    const last = (): void =>
      backend ? backend.forward(request, response) : answerUnmocked(request, response, wired.cors)
    mocks.middleware(request, response, files ? () => files(request, response, last) : last)
  })
  server.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (!hasAllowedHost(request, allowedHosts)) return refuseUpgrade(socket, 403, FOREIGN_HOST)
    mocks.upgrade(request, socket, head, () => {
      if (backend) backend.forwardUpgrade(request, socket, head)
      else refuseUpgrade(socket, 404, `No mock answers the upgrade of ${request.url}.`)
    })
  })
  for (const { listener } of wired.pluginServers) listener?.attach(server, mocks.middleware)
  if (!app) exitGracefully(server, { closeSockets: wired.drain, close: () => mocks.close() })

  await mocks.ready
  const enabled = wired.catalog.list().filter(({ definition }) => definition.enabled !== false)
  console.log(`[mockdock] Serving ${count(enabled.length, 'mock')} at ${paint('cyan', url)}`)
  mocks.announce(server)
  return app && runApp(app, await linkApp(mocks, intercept, url)).finally(() => mocks.close())
}
