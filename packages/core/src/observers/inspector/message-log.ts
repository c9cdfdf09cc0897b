import { byteLength, toBytes, toText } from '../../base/bytes.ts'
import type { CapturedBody, StreamMessage } from '../../model/api-types.ts'
import { BODY_LIMIT, BodyTap } from './body-tap.ts'

const MAX_MESSAGES = 200
const MAX_TEXT = 2 * BODY_LIMIT

type Side = StreamMessage['from']

/** The latest messages of one call, socket or event stream. */
export class MessageLog {
  readonly kind: 'websocket' | 'events' | 'call'
  readonly messages: StreamMessage[] = []
  /** Of all that have passed. */
  readonly counts = { client: 0, server: 0 }
  #length = 0

  constructor(kind: MessageLog['kind']) {
    this.kind = kind
  }

  get total(): number {
    return this.counts.client + this.counts.server
  }

  add(from: Side, whole: string, facts?: Partial<Pick<StreamMessage, 'size' | 'isBinary' | 'event'>>): void {
    // A slice would keep the whole alive.
    const text = whole.length > BODY_LIMIT ? toText(toBytes(whole.slice(0, BODY_LIMIT))) : whole
    this.counts[from]++
    this.messages.push({ id: this.total, from, time: Date.now(), text, size: byteLength(whole), ...facts })
    this.#length += text.length
    while (this.messages.length > MAX_MESSAGES || this.#length > MAX_TEXT)
      this.#length -= this.messages.shift()!.text.length
  }

  /** One side's JSON: its only message, or else a list of them. */
  bodyOf(side: Side): CapturedBody | null {
    const own = this.messages.filter(({ from }) => from === side)
    if (this.counts[side] === 0) return null
    const tap = new BodyTap()
    tap.add(this.counts[side] === 1 ? own[0]?.text : `[${own.map(({ text }) => text).join()}]`)
    const body = tap.read(undefined, (bytes) => bytes) ?? {
      text: '',
      size: 0,
      isBinary: false,
      isTruncated: true,
    }
    const size = own.reduce((sum, message) => sum + message.size, 0)
    return {
      ...body,
      size: Math.max(size, body.size),
      isTruncated: body.isTruncated || size > BODY_LIMIT || own.length < this.counts[side],
    }
  }
}
