import type { OutgoingHttpHeaders } from 'node:http'
import { defineMock } from '../../model/define-mock.ts'
import type { MockHttpItem, MockValidator, ResponseBody } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'

/** By their numbers. */
export const RPC_CODES = [
  'ok',
  'canceled',
  'unknown',
  'invalid_argument',
  'deadline_exceeded',
  'not_found',
  'already_exists',
  'permission_denied',
  'resource_exhausted',
  'failed_precondition',
  'aborted',
  'out_of_range',
  'unimplemented',
  'internal',
  'unavailable',
  'data_loss',
  'unauthenticated',
] as const

type CodeName = (typeof RPC_CODES)[number] | 'cancelled'
export type RpcCode = CodeName | Uppercase<CodeName> | number

/** The number of a code in any of its spellings: `5`, `not_found`, `NOT_FOUND` or `NotFound`. */
export function rpcCodeOf(code: unknown): number | undefined {
  if (typeof code === 'number') return code in RPC_CODES ? code : undefined
  if (typeof code !== 'string') return undefined
  const letters = code.toLowerCase().replace(/[_ -]/g, '').replace('cancelled', 'canceled')
  const found = RPC_CODES.findIndex(
    (name, number) => name.replaceAll('_', '') === letters || String(number) === code,
  )
  return found === -1 ? undefined : found
}

export type RpcRequest = MockRequest & {
  /** The client's messages as they arrive. Where a method takes only one, that is also `body`. */
  messages: AsyncIterable<any>
}

type FromCall<Value> = Value | ((request: RpcRequest) => Value | Promise<Value>)
type Metadata =
  | OutgoingHttpHeaders
  | Record<string, string | number | Uint8Array | ArrayBuffer | (string | number | Uint8Array)[]>
/** A message with its `'@type'`, or one that protobuf-es has made. */
type Detail = { '@type': string; [field: string]: unknown } | { $typeName: string }

export interface RpcStep extends Pick<
  MockHttpItem,
  'template' | 'seed' | 'delay' | 'error' | 'cookies' | 'throttle'
> {
  /** A message in protobuf's JSON form. For a stream of them, a list or a generator. Default: an empty message. */
  body?: ResponseBody | ((request: RpcRequest) => unknown)
  /** The status. A stream sends its `body` first. Default `'ok'`. */
  code?: FromCall<RpcCode | undefined>
  /** The text that goes with `code`. Default: none. */
  message?: FromCall<string | undefined>
  /** The error's details, such as `{ '@type': 'google.rpc.RetryInfo', retryDelay: '2s' }`. Default: none. */
  details?: FromCall<Detail | readonly Detail[] | undefined>
  /** The leading metadata. Default: none. */
  headers?: FromCall<Metadata>
  /** The trailing metadata. Default: none. */
  trailers?: FromCall<Metadata>
}

export interface RpcMock extends RpcStep, Pick<MockHttpItem, 'enabled' | 'log' | 'name' | 'scene' | 'loop'> {
  /** Conditions on the request. Default: none. */
  validator?: MockValidator | ((request: RpcRequest) => unknown)
  /** One step a call, each laid over the mock's own fields. The last repeats. Default: none. */
  sequence?: readonly RpcStep[]
}

/** Answers one method of the `proto` option's services, such as `shop.v1.Cart/GetCart`. */
export function defineRpc(method: string, mock: RpcMock = {}): MockHttpItem {
  return defineMock({ ...mock, rpc: method } as unknown as MockHttpItem)
}
