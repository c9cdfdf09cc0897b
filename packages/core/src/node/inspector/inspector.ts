import type { IncomingMessage, ServerResponse } from 'node:http'
import { unescape } from 'node:querystring'
import { toList } from '../../base/field-rules.ts'
import { HttpError } from '../../base/http-error.ts'
import { isNestedTooDeeply, tooDeep } from '../../base/json/nesting.ts'
import { messageOf } from '../../base/show-value.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { hasBody } from '../../engine/request/request-head.ts'
import { sendError, sendJson } from '../../engine/response/send-json.ts'
import type { Host, PageFiles } from '../../model/host.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { ChangeFeed } from '../../observers/inspector/change-feed.ts'
import type { Routes } from '../../observers/inspector/routes.ts'
import { readBody } from '../body/read-body.ts'
import type { TempFolder } from '../disk/temp-folder.ts'
import { createSSEStream, type SSEStream } from '../sse-stream.ts'
import { checkAccess, isLocalCaller, isToken, TOKEN_COOKIE, type Access } from './guard.ts'
import { PAGE_TYPES, readPageFiles } from './page-files.ts'

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy':
    "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
}

export function isInspectorUrl(url = ''): boolean {
  return url.startsWith('/__mock') && /^(?:$|[/?])/.test(url.slice('/__mock'.length))
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { Location: location }).end()
}

function refuseMethod(response: ServerResponse, route: string, allowed: string[], method: string): HttpError {
  response.setHeader('Allow', allowed.join(', '))
  return new HttpError(405, `${route} takes ${allowed.join(' or ')}, not ${method}.`)
}

export interface InspectorParts {
  routes: Routes
  /** The same routes, for the state that this call means. */
  routesFor(this: void, request: IncomingMessage, route: string, query: URLSearchParams): Promise<Routes>
  feed: ChangeFeed
  tempFolder: TempFolder
  /** Set until the mocks have first loaded. */
  loading(): Promise<void> | undefined
}

/** Serves the page and the control API under `/__mock/`, to those who may see them. */
export class Inspector {
  readonly #parts: InspectorParts
  readonly #access: Access
  readonly #page: PageFiles | undefined
  readonly #streams = new Set<SSEStream>()

  constructor(
    parts: InspectorParts,
    { inspector }: Pick<MockServerPluginOptions, 'inspector'>,
    { admin, allowedHosts = true }: Pick<Host, 'admin' | 'allowedHosts'>,
  ) {
    this.#parts = parts
    this.#page = admin?.page
    const own = (typeof inspector === 'object' && inspector) || {}
    this.#access = {
      // A host that accepts any name does not make a rebound name safe here.
      allowedHosts: [...(allowedHosts === true ? [] : allowedHosts), ...toList(own.allowedHosts)],
      remote: own.remote === true,
      token: admin?.token,
    }
  }

  close(): void {
    for (const stream of this.#streams) stream.destroy()
  }

  handle(request: IncomingMessage, response: ServerResponse): void {
    // Whatever the host's CORS policy has added does not hold here.
    for (const name of response.getHeaderNames())
      if (name.startsWith('access-control-')) response.removeHeader(name)
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value)
    this.#route(request, response).catch((error: unknown) =>
      sendError(response, error instanceof HttpError ? error.status : 500, messageOf(error)),
    )
  }

  async #route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, search, searchParams } = new URL(request.url!, 'http://localhost')
    if (pathname === '/__mock') return redirect(response, `__mock/${search}`)
    const name = pathname.slice('/__mock/'.length)
    const { token } = this.#access
    if (token !== undefined && name === '' && isToken(searchParams.get('token'), token)) {
      response.setHeader('Set-Cookie', `${TOKEN_COOKIE}=${encodeURIComponent(token)}; HttpOnly; SameSite=Lax`)
      return redirect(response, './')
    }
    checkAccess(request, this.#access)
    if (name.startsWith('api/'))
      return this.#call(request, response, name.split('/').slice(1).filter(Boolean), searchParams)

    const file = (name || 'index.html') as keyof PageFiles
    if (!Object.hasOwn(PAGE_TYPES, file))
      throw new HttpError(404, `There is nothing at ${pathname}. The inspector is at /__mock/.`)
    response.setHeader('Content-Type', `${PAGE_TYPES[file]}; charset=utf-8`)
    response.end((this.#page ?? readPageFiles())[file])
  }

  #sendChanges(request: IncomingMessage, response: ServerResponse): void {
    const stream = createSSEStream(request, response)
    const unsubscribe = this.#parts.feed.subscribe((topics) => {
      if (!stream.writableNeedDrain) stream.write({ event: 'change', data: topics })
    })
    this.#streams.add(stream)
    stream.once('close', () => {
      unsubscribe()
      this.#streams.delete(stream)
    })
    stream.write({ retry: 1000, comment: 'connected' })
  }

  async #call(
    request: IncomingMessage,
    response: ServerResponse,
    segments: string[],
    query: URLSearchParams,
  ): Promise<void> {
    const method = request.method === 'HEAD' ? 'GET' : request.method!
    const route = segments.map((segment, index) => (index === 1 ? ':id' : segment)).join('/')
    if (route === 'events' && request.method === 'GET') return this.#sendChanges(request, response)
    if (route === 'events') throw refuseMethod(response, route, ['GET'], request.method!)

    const { routes, tempFolder } = this.#parts
    const methods = Object.hasOwn(routes, route) ? routes[route]! : undefined
    if (!methods)
      throw new HttpError(
        404,
        `There is no route "${segments.join('/')}". There are: ${Object.keys(routes).join(', ')}, events.`,
      )
    if (!methods[method]) throw refuseMethod(response, route, Object.keys(methods), method)
    // A form on another site cannot send JSON.
    if (hasBody(request) && bodyKindOf(request.headers['content-type']) !== 'json') {
      throw new HttpError(415, 'Send the body as JSON, with Content-Type: application/json.')
    }
    const body = await readBody(request, response, {}, tempFolder)
    if (isNestedTooDeeply(body)) throw tooDeep()
    await this.#parts.loading()
    const handler = (await this.#parts.routesFor(request, route, query))[route]![method]!
    const id = unescape(segments[1] ?? '')
    const scheme = 'encrypted' in request.socket ? 'https' : 'http'
    sendJson(response, 200, await handler({ id, query, body, scheme, isLocal: isLocalCaller(request) }))
  }
}
