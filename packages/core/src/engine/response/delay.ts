import { showValue } from '../../base/show-value.ts'
import type { HttpResponse } from '../../model/http.ts'
import { aDelay } from '../../model/mock-rules.ts'
import type { Delay } from '../../model/mock.ts'
import { hasClientLeft } from './send-stream.ts'

// A longer timeout overflows, and would fire at once.
const MAX_TIMEOUT = 2 ** 31 - 1

export function millisecondsOf(delay: Delay | undefined): number {
  if (delay == null) return 0
  if (!aDelay.accepts(delay)) throw new Error(`The delay must be ${aDelay.wanted}, not ${showValue(delay)}.`)
  return typeof delay === 'number' ? delay : delay[0] + Math.random() * (delay[1] - delay[0])
}

/** Waits, but no longer than the client does. */
export function pause(response: HttpResponse, milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    if (milliseconds <= 0 || hasClientLeft(response)) return resolve()
    const done = (): void => {
      clearTimeout(timer)
      response.off('close', done)
      resolve()
    }
    const timer = setTimeout(done, Math.min(Math.ceil(milliseconds), MAX_TIMEOUT))
    response.once('close', done)
  })
}
