import { isRecord } from '../../base/field-rules.ts'

// MSW is the user's own, in any version, so its handlers are known by their shape and it is never imported.

export interface RunArguments {
  request: Request
  requestId: string
  resolutionContext: { baseUrl: string; quiet: boolean }
}

/** What `http`, `graphql` and `sse` make. */
export interface RequestHandler {
  readonly info: {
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

export interface SocketHandler {
  readonly url: string | RegExp
}

export type Handler = RequestHandler | SocketHandler

export function isRequestHandler(value: unknown): value is RequestHandler {
  return isMadeByMsw(value) && isRecord(value.info) && typeof value.info.header === 'string'
}

function isMadeByMsw(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && typeof value.predicate === 'function' && typeof value.parse === 'function'
}

export function isHandler(value: unknown): value is Handler {
  return isRequestHandler(value) || (isMadeByMsw(value) && 'url' in value && 'callFrame' in value)
}

/** Its resolvers take `(req, res, ctx)`. */
export function isFromVersion1(handler: RequestHandler): boolean {
  return 'markAsSkipped' in handler
}
