import type { IncomingMessage, ServerResponse } from 'node:http'
import { createSSEStream, type SSEStream } from '../../node/sse-stream.ts'
import type { Topic } from '../../model/api-types.ts'

const INTERVAL_MS = 100

/** Tells open pages what has changed. With no page open, it costs nothing. */
export class ChangeFeed {
  readonly #streams = new Set<SSEStream>()
  readonly #changed = new Set<Topic>()
  #timer: NodeJS.Timeout | undefined

  subscribe(request: IncomingMessage, response: ServerResponse): void {
    const stream = createSSEStream(request, response)
    this.#streams.add(stream)
    stream.once('close', () => this.#streams.delete(stream))
    stream.write({ retry: 1000, comment: 'connected' })
  }

  notify(topic: Topic): void {
    if (this.#streams.size === 0) return
    this.#changed.add(topic)
    // Any request may have changed a value.
    if (topic === 'requests') this.#changed.add('state')
    this.#timer ??= setTimeout(() => {
      for (const stream of this.#streams)
        if (!stream.writableNeedDrain) stream.write({ event: 'change', data: [...this.#changed] })
      this.#changed.clear()
      this.#timer = undefined
    }, INTERVAL_MS).unref()
  }

  close(): void {
    clearTimeout(this.#timer)
    for (const stream of this.#streams) stream.destroy()
  }
}
