import { isRecord } from '../../base/field-rules.ts'

// MSW is the user's own, in any version, so its handlers are known by their shape and it is never imported.

export interface RunArguments {
  request: Request
  requestId: string
  resolutionContext: { baseUrl: string; quiet: boolean }
}

/** What `http`, `graphql` and `sse` make. */
export interface RequestHandler {
  info: {
    header: string
    method?: string | RegExp
    /** A function is a custom predicate. */
    path?: unknown
    operationType?: string
  }
  /** The url of a GraphQL handler. */
  endpoint?: string | RegExp
  readonly options?: { once?: boolean }
  isUsed?: boolean
  test(args: RunArguments): Promise<boolean>
  run(args: RunArguments): Promise<{ response?: Response } | null>
}

/** What a WebSocket handler is given. */
export interface SocketConnection {
  client: {
    id: string
    url: URL
    send(data: unknown): void
    addEventListener(type: 'close', listener: () => unknown): void
  }
  info: { protocols: string[] | undefined }
}

export interface SocketContext {
  baseUrl: string
}

/** What `ws.link` makes, and the `subscription` of a GraphQL link. */
export interface SocketHandler {
  readonly url: string | RegExp
  /** Only a subscription has it. */
  readonly info?: { header: string; operationType: string }
  parse(args: { url: URL; resolutionContext?: SocketContext }): { match: { params?: object } }
  predicate(args: { url: URL; parsedResult: object }): boolean
  run(connection: SocketConnection, context?: SocketContext): Promise<unknown>
}

export type Handler = RequestHandler | SocketHandler

const isFunction = (value: unknown): boolean => typeof value === 'function'

/** Of any kind, even one that is not served. */
export function isHandler(value: unknown): boolean {
  if (!isRecord(value)) return false
  if (isFunction(value.predicate) && isFunction(value.parse))
    return isRecord(value.info) || 'callFrame' in value
  // All that msw 3 asks of a handler.
  return typeof value.kind === 'string' && [value.reset, value.restore, value.dispose].every(isFunction)
}

export function isSocketHandler(handler: object): handler is SocketHandler {
  return 'url' in handler && 'callFrame' in handler && 'run' in handler
}

export function isRequestHandler(handler: object): handler is RequestHandler {
  const { info, run, test } = handler as Record<string, unknown>
  return (
    !isSocketHandler(handler) &&
    isRecord(info) &&
    typeof info.header === 'string' &&
    [run, test].every(isFunction)
  )
}

/** Its resolvers take `(req, res, ctx)`. */
export function isFromVersion1(handler: object): boolean {
  return 'markAsSkipped' in handler
}

export function matchesUrl(handler: SocketHandler, url: URL): boolean {
  const parsedResult = handler.parse({ url, resolutionContext: { baseUrl: url.origin } })
  return handler.predicate({ url, parsedResult })
}

/** How a message names it. */
export function headerOf(handler: object): string {
  const { info, url } = handler as Partial<SocketHandler>
  return info?.header ?? (url ? `ws.link(${String(url)})` : handler.constructor.name)
}

/** Such as "query GetUser", for a GraphQL handler. */
export function operationOf({ info }: Handler): string | undefined {
  return info?.operationType && info.header.replace(/ \(origin: .*/s, '')
}
