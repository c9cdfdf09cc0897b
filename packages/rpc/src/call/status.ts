import { Code, ConnectError } from '@connectrpc/connect'
import type { RpcRequest, RpcStep, RpcTools } from '@mockdock/core/adapter'
import { isObject } from '../messages/schema.ts'

/** For the status that an override or `error` forces. gRPC's own table is for proxies, and reads 404 as unimplemented. */
const CODES_BY_HTTP_STATUS: Record<number, Code> = {
  400: Code.InvalidArgument,
  401: Code.Unauthenticated,
  403: Code.PermissionDenied,
  404: Code.NotFound,
  408: Code.DeadlineExceeded,
  409: Code.Aborted,
  412: Code.FailedPrecondition,
  413: Code.ResourceExhausted,
  416: Code.OutOfRange,
  422: Code.InvalidArgument,
  429: Code.ResourceExhausted,
  499: Code.Canceled,
  500: Code.Internal,
  501: Code.Unimplemented,
  502: Code.Unavailable,
  503: Code.Unavailable,
  504: Code.DeadlineExceeded,
}

/** A trailer cannot hold a lone surrogate, and clients refuse one of many kilobytes. */
const MAX_MESSAGE = 2000
export function statusError(code: Code, message: string): ConnectError {
  return new ConnectError(message.slice(0, MAX_MESSAGE).replace(/\p{Surrogate}/gu, '\ufffd'), code)
}

export function forcedError(httpStatus: number): ConnectError | undefined {
  if (httpStatus < 300) return undefined
  return new ConnectError(
    `The mock was made to fail with ${httpStatus}.`,
    CODES_BY_HTTP_STATUS[httpStatus] ?? Code.Unknown,
  )
}

const valueOf = (field: unknown, request: RpcRequest): unknown =>
  typeof field === 'function' ? field(request) : field

/** The error that a mock's `code` and `message` ask for. */
export async function writtenError(
  step: RpcStep,
  request: RpcRequest,
  { codeOf }: RpcTools,
): Promise<ConnectError | undefined> {
  const written = (await valueOf(step.code, request)) ?? 0
  const code = codeOf(written)
  if (code === undefined)
    throw new Error(
      `${JSON.stringify(written)} is no gRPC code. Give a number from 0 to 16, or a name such as "not_found".`,
    )
  return code === 0
    ? undefined
    : statusError(code, String(((await valueOf(step.message, request)) as string | undefined) ?? ''))
}

export async function writtenTrailers({ trailers }: RpcStep, request: RpcRequest): Promise<Headers> {
  const headers = new Headers()
  for (const [name, values] of Object.entries((await valueOf(trailers, request)) ?? {})) {
    // Metadata is ASCII.
    for (const value of [values ?? []].flat())
      headers.append(
        name,
        String(value).replace(/[^ -~]+/g, (text) =>
          encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')),
        ),
      )
  }
  return headers
}

/** A thrown `ConnectError`, or anything with the name of a code, is a status and no fault. */
export function meantError(thrown: unknown, { codeOf }: RpcTools): ConnectError | undefined {
  if (thrown instanceof ConnectError) return thrown
  const code = isObject(thrown) && typeof thrown.code === 'string' ? codeOf(thrown.code) : undefined
  return code ? statusError(code, (thrown as Partial<Error>).message ?? '') : undefined
}
