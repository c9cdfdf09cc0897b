import { fromBinary, type Message } from '@bufbuild/protobuf'
import { Code, ConnectError } from '@connectrpc/connect'
import type { CallSite } from '@mockdock/core/adapter'
import { Budget } from '../messages/budget.ts'
import { checkBinary } from '../messages/check-binary.ts'
import { messageIn } from '../messages/json-form.ts'
import { parseJson } from '../messages/parse-json.ts'
import { requestBody } from '../messages/request-body.ts'
import type { Schema } from '../messages/schema.ts'
import { ACCEPTED_CODINGS, type Format } from './format.ts'
import { FrameReader, fromBase64, type Frame } from './frames.ts'
import { malformed, tooLarge } from './refusal.ts'

/** A chunk of compressed messages can be minutes of work, so other requests get their turns. */
const TURN_MS = 20

const isTooLarge = (error: unknown): boolean => (error as { status?: number }).status === 413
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
    const { protocol, compression } = this.#format
    const isCompressed = compression !== undefined
    if (request.method !== 'POST') {
      const text = String(request.query.message ?? '')
      const bytes =
        request.query.base64 === '1' ? fromBase64(text, this.#format) : new TextEncoder().encode(text)
      return this.#bodyOf({ isCompressed, bytes })
    }
    const bytes = await platform.readBytes(request, response).catch((error: unknown) => {
      throw new ConnectError(reasonOf(error), isTooLarge(error) ? Code.ResourceExhausted : Code.Canceled)
    })
    if (protocol === 'connect') return this.#bodyOf({ isCompressed, bytes })
    const reader = new FrameReader(this.#schema.tools.limit, this.#format)
    let first: Frame | undefined
    let count = 0
    for (const frame of reader.push(bytes)) if (++count === 1) first = frame
    reader.end()
    if (count === 1) return this.#bodyOf(first!)
    // The code is the one that gRPC prescribes.
    throw new ConnectError(
      `${this.#schema.method.name} takes one message, and got ${count}.`,
      Code.Unimplemented,
    )
  }

  async *all(): AsyncGenerator {
    const reader = new FrameReader(this.#schema.tools.limit, this.#format)
    // Leaving a `for await` would destroy the request, and the answer with it.
    const chunks = this.#site.request[Symbol.asyncIterator]() as AsyncIterator<Uint8Array>
    const left = (): never => {
      throw new ConnectError('The client has left.', Code.Canceled)
    }
    let busyMs = 0
    for (let step; !(step = await chunks.next().catch(left)).done;)
      for (const frame of reader.push(step.value)) {
        const start = performance.now()
        const body = await this.#bodyOf(frame)
        if ((busyMs += performance.now() - start) > TURN_MS) {
          busyMs = 0
          await new Promise((resolve) => setTimeout(resolve))
        }
        yield body
      }
    if ((this.#site.request as { aborted?: boolean }).aborted) left()
    reader.end()
  }

  async #bodyOf({ isCompressed, bytes }: Frame): Promise<unknown> {
    const plain = isCompressed ? await this.#decompress(bytes) : bytes
    let body: unknown
    try {
      body = requestBody(this.#schema, this.#parse(plain))
    } catch (error) {
      if (error instanceof ConnectError) throw error
      throw malformed(
        this.#format,
        `its message is no ${this.#schema.method.input.typeName}: ${reasonOf(error)}`,
      )
    }
    this.#site.carried('client', body)
    return body
  }

  #parse(bytes: Uint8Array): Message {
    const { method, registry, tools } = this.#schema
    const budget = new Budget(tools.limit)
    if (this.#format.isBinary) {
      checkBinary(method.input, bytes, registry, budget)
      return fromBinary(method.input, bytes)
    }
    const json = parseJson(method.input, new TextDecoder().decode(bytes) || '{}', this.#schema, budget)
    // As in the binary form, a field that this server does not know is passed over.
    return messageIn(method.input, json, { registry, ignoreUnknownFields: true, staysJson: true })
  }

  async #decompress(bytes: Uint8Array): Promise<Uint8Array> {
    const { compression } = this.#format
    const { limit, decompress = this.#site.platform.decompress } = this.#schema.tools
    if (!compression)
      throw malformed(this.#format, 'a frame is flagged as compressed, and no header says how.')
    if (bytes.length === 0) return bytes
    let plain: Uint8Array | undefined
    try {
      plain = await decompress(bytes, compression, limit)
    } catch (error) {
      throw error instanceof RangeError || isTooLarge(error)
        ? tooLarge(limit)
        : malformed(this.#format, `it is not ${compression}: ${reasonOf(error)}`)
    }
    if (plain) return plain
    throw new ConnectError(
      `The compression "${compression}" is not supported. Use one of ${ACCEPTED_CODINGS}.`,
      Code.Unimplemented,
    )
  }
}
