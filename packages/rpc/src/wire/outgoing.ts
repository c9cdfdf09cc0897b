import { base64Encode } from '@bufbuild/protobuf/wire'
import type { ConnectError } from '@connectrpc/connect'
import { encodeEnvelope } from '@connectrpc/connect/protocol'
import {
  codeToHttpStatus,
  endStreamFlag,
  endStreamToJson,
  errorToJson,
} from '@connectrpc/connect/protocol-connect'
import { setTrailerStatus } from '@connectrpc/connect/protocol-grpc'
import { trailerFlag, trailerSerialize } from '@connectrpc/connect/protocol-grpc-web'
import type { CallSite } from '@mockdock/core/adapter'
import type { Format } from './format.ts'
import { Refusal } from './refusal.ts'

const encoder = new TextEncoder()
const OK = { 'grpc-status': '0' }

/** Writes an answer in the call's own protocol. */
export class Outgoing {
  readonly #response: CallSite['response']
  readonly #format: Format

  constructor(response: CallSite['response'], format: Format) {
    this.#response = response
    this.#format = format
  }

  /** Sends the leading metadata now, for a client that waits for it before it speaks. */
  open(): void {
    this.#setHead()
    this.#response.flushHeaders()
  }

  /** `false` asks for a pause until the response drains. */
  write(message: Uint8Array): boolean {
    this.#setHead()
    return this.#response.write(this.#frame(0, message))
  }

  /** `last` is a message that has not been written. */
  end(last: Uint8Array | undefined, error: ConnectError | undefined, trailers?: Headers): void {
    const { protocol } = this.#format
    const response = this.#response
    this.#setHead()
    if (protocol === 'connect') return this.#endPlainly(last, error, trailers)
    if (last) response.write(this.#frame(0, last))
    if (protocol === 'connect-stream') {
      const json = JSON.stringify(endStreamToJson(trailers ?? new Headers(), error, undefined))
      return void response.end(this.#frame(endStreamFlag, encoder.encode(json)))
    }
    const all =
      error || trailers || protocol === 'grpc-web'
        ? setTrailerStatus(trailers ?? new Headers(), error)
        : undefined
    // The library escapes commas and colons too, which grpc-js does not read back.
    if (error?.rawMessage) all!.set('grpc-message', encodeURI(error.rawMessage))
    if (protocol === 'grpc-web') return void response.end(this.#frame(trailerFlag, trailerSerialize(all!)))
    // In HTTP/2, an `end` that has to send the head drops the trailers.
    if (!response.headersSent) response.writeHead(200)
    response.addTrailers(all ? Object.fromEntries(all) : OK)
    response.end()
  }

  #endPlainly(
    message: Uint8Array | undefined,
    error: ConnectError | undefined,
    trailers: Headers | undefined,
  ): void {
    const response = this.#response
    for (const [name, value] of [...(trailers ?? []), ...(error?.metadata ?? [])])
      response.appendHeader(`trailer-${name}`, value)
    if (!error) return void response.end(message)
    response.statusCode = error instanceof Refusal ? error.httpStatus : codeToHttpStatus(error.code)
    response.setHeader('Content-Type', 'application/json')
    response.end(JSON.stringify(errorToJson(error, undefined)))
  }

  #setHead(): void {
    const response = this.#response
    if (response.headersSent) return
    const isHttp1 = response.req.httpVersionMajor < 2
    response.statusCode = 200
    if (isHttp1) response.statusMessage = ''
    response.setHeader('Content-Type', this.#format.contentType)
    // A host's compression would hold a stream's messages back.
    if (this.#format.protocol === 'connect-stream')
      response.setHeader('Cache-Control', 'no-cache, no-transform')
    if (this.#format.protocol === 'grpc' && isHttp1) response.setHeader('Transfer-Encoding', 'chunked')
  }

  #frame(flags: number, bytes: Uint8Array): Uint8Array {
    const frame = encodeEnvelope(flags, bytes)
    return this.#format.isBase64 ? encoder.encode(base64Encode(frame)) : frame
  }
}
