import type { Readable } from 'node:stream'
import { after, isPending, type Eventually } from '../../base/eventually.ts'
import type { HttpResponse } from '../../model/http.ts'
import type { FromRequest, MockHttpItem, ResponseCookies } from '../../model/mock.ts'
import type { ProtocolCall } from '../../model/protocol.ts'
import type { MockRequest, MockResponse } from '../../model/request.ts'
import type { Platform } from '../platform.ts'
import { adoptBody } from './adopt-body.ts'
import { millisecondsOf, pause } from './delay.ts'
import { normalizeMiddlewareHead } from './head-hooks.ts'
import { throttle, truncate } from './network.ts'
import { contentTypeOf, setCookies, setHeaders, setStatus } from './response-head.ts'
import { sendBody } from './send-body.ts'
import { hasClientLeft } from './send-stream.ts'

/** One request on its way through a mock. */
export interface ResponseContext {
  platform: Platform
  request: MockRequest
  response: MockResponse
  /** Set when the mock has a protocol of its own. */
  call?: ProtocolCall | undefined
  /** Called when the body is known, before any of it is sent. */
  beforeSend(): void
  /** Called when middleware takes over, which may then send nothing. */
  watchForSilence(): void
  /** Hands the request on to the host. */
  passOn(): void
  /** Reports a fault of the mock, and answers with it if that is still possible. */
  fail(error: unknown): void
}

function resolve<Value>(field: FromRequest<Value>, request: MockRequest): Value | Promise<Value> {
  return typeof field === 'function' ? (field as (request: MockRequest) => Value)(request) : field
}

/** Rolls the dice. An `error` that is left on the result is a network fault that is to happen. */
function withSimulatedError(definition: MockHttpItem): MockHttpItem {
  const { error } = definition
  if (!error) return definition
  if (Math.random() >= (error.probability ?? 0.5)) return { ...definition, error: undefined }
  if (error.fault)
    return { ...definition, status: error.status ?? definition.status, body: error.body ?? definition.body }
  const { status = 500, statusText, body } = error
  return { ...definition, status, statusText, body, response: undefined }
}

/** Sends what a mock's function gave. */
function sendValue(
  exchange: ResponseContext,
  definition: MockHttpItem,
  headers: object,
  value: unknown,
): Eventually<void> {
  const { response, platform } = exchange
  if (response.headersSent) return undefined
  exchange.beforeSend()
  return after<unknown, void>(adoptBody(response, value, definition, headers), (body) =>
    sendBody(response, platform.withCheckedHead?.(response, body) ?? body),
  )
}

/** A wrapper with `...args` seems to take no `res`, and returns whatever its last call did. */
function isData(result: unknown, response: MockResponse): boolean {
  return (
    result !== undefined &&
    result !== response &&
    typeof (result as NodeJS.Timeout | null)?.hasRef !== 'function'
  )
}

async function runMiddleware(
  exchange: ResponseContext,
  definition: MockHttpItem,
  headers: object,
): Promise<void> {
  const { request, response } = exchange
  const middleware = definition.response!
  let calledNext = false
  response.on('pipe', (source: Readable) => source.on('error', (error) => exchange.fail(error)))
  normalizeMiddlewareHead(response)
  if (!definition.proxy) exchange.watchForSilence()
  const result = await middleware(request, response, (error) => {
    calledNext = true
    return error == null ? exchange.passOn() : exchange.fail(error)
  })
  if (middleware.length < 2 && !calledNext && isData(result, response))
    await sendValue(exchange, definition, headers, result)
}

interface Head {
  contentType: string
  status: number | undefined
  headers: object | undefined
  cookies: ResponseCookies | undefined
}

/** Waits out the delay, and calls the fields that are functions. Nothing if the client has left. */
async function resolveHead(
  { request, response, platform }: ResponseContext,
  definition: MockHttpItem,
): Promise<Head | undefined> {
  if (definition.delay) await pause(response, millisecondsOf(await resolve(definition.delay, request)))
  if (hasClientLeft(response)) return undefined
  return {
    contentType: await contentTypeOf(definition.type ?? 'json', platform),
    status: await resolve(definition.status, request),
    headers: await resolve(definition.headers, request),
    cookies: await resolve(definition.cookies, request),
  }
}

function write(
  exchange: ResponseContext,
  definition: MockHttpItem,
  { contentType, status, headers, cookies }: Head,
): Eventually<void> {
  const { response } = exchange
  response.setHeader('Content-Type', contentType)
  if (status != null || definition.statusText) setStatus(response, status ?? 200, definition.statusText)
  if (headers) setHeaders(response, headers)
  if (cookies) setCookies(response, cookies)
  return writeBody(exchange, definition, headers ?? {})
}

function writeBody(exchange: ResponseContext, definition: MockHttpItem, headers: object): Eventually<void> {
  const { request, response, platform } = exchange
  const fault = definition.error?.fault
  if (fault === 'hang') return undefined
  if (fault === 'reset') return platform.dropConnection(response, true)
  if (definition.throttle) throttle(response, definition.throttle)
  if (fault === 'truncate') truncate(response, () => platform.dropConnection(response, false))
  if (exchange.call) return exchange.call.answer(definition)
  if (definition.body === undefined && definition.response)
    return runMiddleware(exchange, definition, headers)
  return after<unknown, void>(resolve(definition.body, request), (value) =>
    sendValue(exchange, definition, headers, value),
  )
}

/** Writes a mock's response. It throws or rejects when the mock's code does. */
export function respond(exchange: ResponseContext, answer: MockHttpItem, label: string): Eventually<void> {
  const { response } = exchange
  const definition = withSimulatedError(answer)
  const { delay, type, status, headers, cookies } = definition
  response.setHeader('X-Mock-Name', label)
  response.setHeader('Cache-Control', 'no-cache')
  const contentType = contentTypeOf(type ?? 'json', exchange.platform)
  if (
    delay ||
    isPending(contentType) ||
    typeof status === 'function' ||
    typeof headers === 'function' ||
    typeof cookies === 'function'
  ) {
    return resolveHead(exchange, definition).then((head) =>
      // A deadline may have passed meanwhile.
      head && !response.writableEnded ? write(exchange, definition, head) : undefined,
    )
  }
  return write(exchange, definition, { contentType, status, headers, cookies })
}

/** Takes back what `respond` set ahead of middleware that then handed the request on. */
export function undoDefaults(response: HttpResponse, hostHeaders: readonly string[]): void {
  response.statusCode = 200
  if (response.req.httpVersionMajor < 2) response.statusMessage = ''
  for (const name of ['content-type', 'cache-control', 'x-mock-name']) {
    if (!hostHeaders.includes(name)) response.removeHeader(name)
  }
}
