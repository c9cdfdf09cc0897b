import * as connect from '@connectrpc/connect/protocol-connect'
import * as grpc from '@connectrpc/connect/protocol-grpc'
import * as grpcWeb from '@connectrpc/connect/protocol-grpc-web'
import type { RpcRequest } from '@mockdock/core/adapter'

/** How one call is written, as its head says. */
export interface Format {
  /** `connect` frames nothing. The others put each message in an envelope, and differ in how they end. */
  protocol: 'grpc' | 'grpc-web' | 'connect-stream' | 'connect'
  isBinary: boolean
  /** gRPC-Web's text form. */
  isBase64: boolean
  /** Of the answer. */
  contentType: string
  /** `undefined` for `identity`. */
  compression: string | undefined
  timeout: ReturnType<typeof grpc.parseTimeout>
}

/** A timer holds no more. */
export const MAX_TIMER_MS = 2 ** 31 - 1

/** What a request that speaks none of them is refused in. */
export const PLAIN_JSON: Format = {
  protocol: 'connect',
  isBinary: false,
  isBase64: false,
  contentType: connect.contentTypeUnaryJson,
  compression: undefined,
  timeout: {},
}

/** What every platform can unpack. Node also takes `br`, and a newer one `zstd`. */
export const ACCEPTED_CODINGS = 'identity,gzip,deflate'

const codingIn = (text = ''): string | undefined => (/^(?:identity)?$/i.test(text) ? undefined : text)

export function formatOf({ method, headers, query }: RpcRequest): Format | undefined {
  const header = (name: string): string | undefined => headers[name]?.toString()
  const given = method === 'POST' ? header('content-type') : `application/${query.encoding}`
  const type = given?.replace(/\s*;.*/, '').toLowerCase() ?? null
  const native = grpc.parseContentType(type)
  const web = native ? undefined : grpcWeb.parseContentType(type)
  const either = native ?? web
  if (either && method === 'POST') {
    return {
      protocol: web ? 'grpc-web' : 'grpc',
      isBinary: either.binary,
      isBase64: web?.text ?? false,
      contentType: web && !type!.includes('+') ? `${type}+proto` : type!,
      compression: codingIn(header('grpc-encoding')),
      timeout: grpc.parseTimeout(header('grpc-timeout') ?? null, Infinity),
    }
  }
  const own = connect.parseContentType(type)
  if (!own) return undefined
  const coding = own.stream ? 'connect-content-encoding' : 'content-encoding'
  return {
    protocol: own.stream ? 'connect-stream' : 'connect',
    isBinary: own.binary,
    isBase64: false,
    contentType: type!,
    compression: codingIn(method === 'POST' ? header(coding) : query.compression?.toString()),
    timeout: connect.parseTimeout(header('connect-timeout-ms') ?? null, Infinity),
  }
}
