import { base64Encode } from '@bufbuild/protobuf/wire'
import type { ConnectError } from '@connectrpc/connect'
import { encodeEnvelope } from '@connectrpc/connect/protocol'
import {
  codeToHttpStatus,
  endStreamFlag,
  endStreamToJson,
  errorToJson,
} from '@connectrpc/connect/protocol-connect'
import { trailerFlag } from '@connectrpc/connect/protocol-grpc-web'
import type { CallSite } from '@mockdock/core/adapter'
import { ACCEPTED_CODINGS, type Format } from './format.ts'
import { Refusal } from './refusal.ts'
import { MAX_METADATA, sizeOf, trailersOf, type Metadata } from './trailers.ts'

const encoder = new TextEncoder()
const OK = { 'grpc-status': '0' }
/** What the server adds to a head: its status and the date. */
const HEAD_OVERHEAD = 128
const ACCEPT_HEADERS = {
  grpc: 'grpc-accept-encoding',
  'grpc-web': 'grpc-accept-encoding',
  'connect-stream': 'connect-accept-encoding',
  connect: 'accept-encoding',
}

function byName(metadata: Metadata): Record<string, string[]> {
  const lists: Record<string, string[]> = Object.create(null)
  for (const [name, value] of metadata) (lists[name] ??= []).push(value)
  return lists
}

/** Node refuses a list under a name such as `etag`, and text means the same when it is joined. */
function asFields(metadata: Metadata): Record<string, string | string[]> {
  const lists = Object.entries(byName(metadata))
  return Object.fromEntries(
    lists.map(([name, values]) => [name, name.endsWith('-bin') ? values : values.join(', ')]),
  )
}

/** Writes an answer in the call's own protocol. */
export class Outgoing {
  readonly #response: CallSite['response']
  readonly #format: Format
  #hasWritten = false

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
    this.#hasWritten = true
    return this.#response.write(this.#frame(0, message))
  }

  /** `last` is a message that has not been written. */
  end(last: Uint8Array | undefined, error: ConnectError | undefined, trailers: Metadata = []): void {
    const { protocol } = this.#format
    const response = this.#response
    this.#setHead()
    if (protocol === 'connect') return this.#endPlainly(last, error, trailers)
    if (last) response.write(this.#frame(0, last))
    if (protocol === 'connect-stream') {
      const end = endStreamToJson(new Headers(), error, undefined)
      const thrown = Object.entries((end.metadata ?? {}) as Record<string, [string]>)
      const all = [...trailers, ...thrown.map(([name, [value]]): Metadata[number] => [name, value])]
      if (all.length > 0) end.metadata = byName(all)
      return void response.end(this.#frame(endStreamFlag, encoder.encode(JSON.stringify(end))))
    }
    if (protocol === 'grpc-web') {
      const lines = trailersOf(error, trailers, MAX_METADATA).map(([name, value]) => `${name}: ${value}\r\n`)
      return void response.end(this.#frame(trailerFlag, encoder.encode(lines.join(''))))
    }
    if (error && this.#endAsTrailersOnly(error, trailers)) return
    // In HTTP/2, an `end` that has to send the head drops the trailers.
    if (!response.headersSent) response.writeHead(200)
    response.addTrailers(
      error || trailers.length > 0 ? asFields(trailersOf(error, trailers, MAX_METADATA)) : OK,
    )
    response.end()
  }

  /** A client retries a call only if its error came in the head, as the whole answer. */
  #endAsTrailersOnly(error: ConnectError, trailers: Metadata): boolean {
    const response = this.#response
    if (this.#hasWritten || response.headersSent || response.req.httpVersionMajor < 2) return false
    const head = Object.entries(response.getHeaders()).flatMap(([name, values]) =>
      [values].flat().map((value): Metadata[number] => [name, String(value)]),
    )
    const room = MAX_METADATA - HEAD_OVERHEAD - sizeOf(head)
    if (room < MAX_METADATA / 4) return false
    const own = trailersOf(error, trailers, room)
    const shared = head.filter(([name]) => own.some(([other]) => other === name))
    for (const [name, value] of Object.entries(asFields([...shared, ...own]))) response.setHeader(name, value)
    response.end()
    return true
  }

  #endPlainly(message: Uint8Array | undefined, error: ConnectError | undefined, trailers: Metadata): void {
    const response = this.#response
    for (const [name, value] of [...trailers, ...(error?.metadata ?? [])])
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
    if (this.#format.compression) response.setHeader(ACCEPT_HEADERS[this.#format.protocol], ACCEPTED_CODINGS)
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
