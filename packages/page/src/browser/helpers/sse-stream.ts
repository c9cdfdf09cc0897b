import {
  formatEvent,
  startEventStream,
  type SSEMessage,
} from '@mockdock/core/modules/engine/response/sse-format'
import type { HttpRequest, HttpResponse } from '@mockdock/core/modules/model/http'
import { Emitter } from '../http/emitter.ts'

/** The writing side of the stream that Node gives. */
class EventStream extends Emitter {
  destroyed = false
  writableEnded = false
  readonly #response: HttpResponse

  constructor(response: HttpResponse) {
    super()
    this.#response = response
    response.once('close', () => this.destroy())
  }

  get closed(): boolean {
    return this.destroyed
  }

  get writable(): boolean {
    return !this.destroyed && !this.writableEnded
  }

  write(message: SSEMessage | string, ...rest: unknown[]): boolean {
    const callback = rest.find((argument) => typeof argument === 'function') as (() => void) | undefined
    if (callback) queueMicrotask(callback)
    if (!this.writable) return false
    if (this.#response.write(formatEvent(typeof message === 'string' ? { data: message } : message)))
      return true
    const drain = (): void => {
      this.#response.off('drain', drain)
      this.emit('drain')
    }
    this.#response.on('drain', drain)
    return false
  }

  end(last?: SSEMessage | string | (() => void), ...rest: unknown[]): this {
    if (!this.writable) return this
    if (typeof last === 'function') this.once('finish', last)
    else if (last != null) this.write(last, ...rest)
    this.writableEnded = true
    queueMicrotask(() => {
      this.emit('finish')
      this.emit('end')
      this.destroy()
    })
    return this
  }

  destroy(): this {
    if (this.destroyed) return this
    this.destroyed = true
    this.#response.end()
    queueMicrotask(() => this.emit('close'))
    return this
  }
}

export function createSSEStream(request: HttpRequest, response: HttpResponse): EventStream {
  startEventStream(response)
  const stream = new EventStream(response)
  return request.method === 'HEAD' || request.socket.destroyed ? stream.destroy() : stream
}
