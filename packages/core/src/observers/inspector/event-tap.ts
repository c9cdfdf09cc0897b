import { byteLength, toBytes } from '../../base/bytes.ts'
import { BODY_LIMIT } from './body-tap.ts'
import { MessageLog } from './message-log.ts'

const MAX_NAME = 200

/** Lists the events of a `text/event-stream` as its chunks pass. Of a long event it holds only the start. */
export class EventTap {
  readonly log = new MessageLog('events')
  readonly #decoder = new TextDecoder()
  #line = ''
  /** The bytes of this line that were not kept. */
  #skipped = 0
  #isAfterReturn = false
  #event: string | undefined
  #data: string | undefined
  #size = 0

  add(chunk: unknown, encoding?: unknown): void {
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) return
    const text = this.#decoder.decode(toBytes(chunk, encoding), { stream: true })
    if (text === '') return
    const pieces = (this.#isAfterReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/)
    this.#isAfterReturn = text.endsWith('\r')
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) this.#endLine()
      if (this.#line.length > BODY_LIMIT) this.#skipped += byteLength(piece)
      else this.#line += piece
    }
  }

  #endLine(): void {
    const [, field, value = ''] = /^([^:]*)(?:: ?(.*))?$/s.exec(this.#line)!
    if (this.#line === '') this.#endEvent()
    else if (field === 'event') this.#event = value.slice(0, MAX_NAME)
    else if (field === 'data') {
      const part = this.#data === undefined ? value : `\n${value}`
      this.#size += byteLength(part) + this.#skipped
      if ((this.#data ??= '').length <= BODY_LIMIT) this.#data += part
    }
    this.#line = ''
    this.#skipped = 0
  }

  #endEvent(): void {
    if (this.#data !== undefined)
      this.log.add('server', this.#data, { size: this.#size, ...(this.#event && { event: this.#event }) })
    this.#event = this.#data = undefined
    this.#size = 0
  }
}
