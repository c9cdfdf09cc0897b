import { Code, ConnectError } from '@connectrpc/connect'
import type { RpcRequest, RpcStep } from '@mockdock/core/adapter'
import { detailsOf } from '../messages/details.ts'
import { isObject, type Schema } from '../messages/schema.ts'
import { wellFormed, type Metadata } from '../wire/trailers.ts'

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

function statusError(schema: Schema, code: Code, message: string, details: unknown): ConnectError {
  return Object.assign(new ConnectError(message, code), { details: detailsOf(schema, details) })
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

/** The error that a mock's `code`, `message` and `details` ask for. */
export async function writtenError(
  step: RpcStep,
  request: RpcRequest,
  schema: Schema,
): Promise<ConnectError | undefined> {
  const written = (await valueOf(step.code, request)) ?? 0
  const code = schema.tools.codeOf(written)
  if (code === undefined)
    throw new Error(
      `${JSON.stringify(written)} is no gRPC code. Give a number from 0 to 16, or a name such as "not_found".`,
    )
  if (code === 0) return undefined
  const message = String(((await valueOf(step.message, request)) as string | undefined) ?? '')
  return statusError(schema, code, message, await valueOf(step.details, request))
}

export async function writtenTrailers({ trailers }: RpcStep, request: RpcRequest): Promise<Metadata> {
  const entries = Object.entries((await valueOf(trailers, request)) ?? {})
  return entries.flatMap(([name, values]) =>
    // `Headers` refuses a name that is not valid. A value is ASCII.
    [values ?? []]
      .flat()
      .flatMap((value) => [
        ...new Headers([
          [name, String(value).replace(/[^ -~]+/g, (text) => encodeURIComponent(wellFormed(text)))],
        ]),
      ]),
  )
}

/** A thrown `ConnectError`, or anything with the name of a code, is a status and no fault. */
export function meantError(thrown: unknown, { tools }: Schema): ConnectError | undefined {
  if (thrown instanceof ConnectError) return thrown
  const code = isObject(thrown) && typeof thrown.code === 'string' ? tools.codeOf(thrown.code) : undefined
  return code ? new ConnectError(String((thrown as Partial<Error>).message ?? ''), code) : undefined
}
