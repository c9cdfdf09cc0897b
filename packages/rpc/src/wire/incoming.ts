import { fromBinary, fromJsonString, type Message } from '@bufbuild/protobuf'
import { Code, ConnectError } from '@connectrpc/connect'
import type { CallSite } from '@mockdock/core/adapter'
import { requestBody } from '../messages/request-body.ts'
import type { Schema } from '../messages/schema.ts'
import type { Format } from './format.ts'
import { FrameReader, fromBase64, type Frame } from './frames.ts'
import { malformed, tooLarge } from './refusal.ts'

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** Reads a client's messages. Each fault is a `ConnectError`. */
export class Incoming {
  readonly #schema: Schema
  readonly #site: CallSite
  readonly #format: Format

  constructor(schema: Schema, site: CallSite, format: Format) {
    this.#schema = schema
    this.#site = site
    this.#format = format
  }

  /** It leaves the request unread, so that a proxy can still have it. */
  async only(): Promise<unknown> {
    const { request, response, platform } = this.#site
    const { protocol, compression = 'identity', isBase64 } = this.#format
    const isCompressed = compression !== 'identity'
    if (request.method !== 'POST') {
      const text = String(request.query.message ?? '')
      const bytes = request.query.base64 === '1' ? fromBase64(text) : new TextEncoder().encode(text)
      return this.#bodyOf({ isCompressed, bytes })
    }
    const bytes = await platform.readBytes(request, response).catch((error: unknown) => {
      const isTooLarge = (error as { status?: number }).status === 413
      throw new ConnectError(reasonOf(error), isTooLarge ? Code.ResourceExhausted : Code.Canceled)
    })
    if (protocol === 'connect') return this.#bodyOf({ isCompressed, bytes })
    const reader = new FrameReader(this.#schema.tools.limit, isBase64)
    const frames = reader.push(bytes)
    reader.end()
    if (frames.length === 1) return this.#bodyOf(frames[0]!)
    // The code is the one that gRPC prescribes.
    throw new ConnectError(
      `${this.#schema.method.name} takes one message, and got ${frames.length}.`,
      Code.Unimplemented,
    )
  }

  async *all(): AsyncGenerator {
    const reader = new FrameReader(this.#schema.tools.limit, this.#format.isBase64)
    // Leaving a `for await` would destroy the request, and the answer with it.
    const chunks = this.#site.request[Symbol.asyncIterator]() as AsyncIterator<Uint8Array>
    const left = (): never => {
      throw new ConnectError('The client has left.', Code.Canceled)
    }
    for (let step; !(step = await chunks.next().catch(left)).done;)
      for (const frame of reader.push(step.value)) yield this.#bodyOf(frame)
    if ((this.#site.request as { aborted?: boolean }).aborted) left()
    reader.end()
  }

  #bodyOf({ isCompressed, bytes }: Frame): unknown {
    const plain = isCompressed && bytes.length > 0 ? this.#decompress(bytes) : bytes
    let body: unknown
    try {
      body = requestBody(this.#schema, this.#parse(plain))
    } catch (error) {
      throw malformed(`its message is no ${this.#schema.method.input.typeName}: ${reasonOf(error)}`)
    }
    this.#site.carried('client', body)
    return body
  }

  #parse(bytes: Uint8Array): Message {
    const { method, registry } = this.#schema
    if (this.#format.isBinary) return fromBinary(method.input, bytes)
    // As in the binary form, a field that this server does not know is passed over.
    return fromJsonString(method.input, new TextDecoder().decode(bytes) || '{}', {
      registry,
      ignoreUnknownFields: true,
    })
  }

  #decompress(bytes: Uint8Array): Uint8Array {
    const { compression = 'identity' } = this.#format
    const { limit } = this.#schema.tools
    if (compression === 'identity') throw malformed('a frame is compressed, and no header says how.')
    let plain: Uint8Array | undefined
    try {
      plain = this.#site.platform.decompress(bytes, compression, limit)
    } catch (error) {
      throw error instanceof RangeError
        ? tooLarge(limit)
        : malformed(`it is not ${compression}: ${reasonOf(error)}`)
    }
    if (plain) return plain
    throw new ConnectError(
      `The compression "${compression}" is not supported. Send the message as it is.`,
      Code.Unimplemented,
    )
  }
}
