import { Code, ConnectError } from '@connectrpc/connect'
import type { Format } from './format.ts'

/** A request that no protocol can carry an answer to, and so gets an HTTP status. */
export class Refusal extends ConnectError {
  readonly httpStatus: number

  constructor(httpStatus: number, message: string) {
    super(message, Code.InvalidArgument)
    this.httpStatus = httpStatus
  }

  /** The inherited test would take any `ConnectError` for a refusal. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof ConnectError && 'httpStatus' in value
  }
}

export function tooLarge(limit: number): ConnectError {
  const message = `The message is over the limit of ${limit.toLocaleString('en')} bytes. Raise bodyParserOptions.limit.`
  return new ConnectError(message, Code.ResourceExhausted)
}

/** Connect blames the client's argument. gRPC keeps that code for applications, and prescribes `internal`. */
export function malformed({ protocol }: Format, what: string): ConnectError {
  const code = protocol.startsWith('grpc') ? Code.Internal : Code.InvalidArgument
  return new ConnectError(`The request is malformed: ${what}`, code)
}
