import { after } from '../../base/eventually.ts'
import type { NetworkInfo } from '../../model/api-types.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import type { MockRequest } from '../../model/request.ts'
import { millisecondsOf } from './delay.ts'

export const NETWORK_FAILURE = "The inspector's slow network failed this request. A reset ends that."

/** A delay and a share of failures that the control API has laid over every mock. */
export class SlowNetwork implements NetworkInfo {
  readonly delay: number
  readonly failureRate: number

  constructor(delay: number, failureRate: number) {
    this.delay = delay
    this.failureRate = failureRate
  }

  /** Rolls the dice. */
  fails(): boolean {
    return Math.random() < this.failureRate
  }

  /** It runs none of the mock's code, so that the app's retry of a write does not do it twice. */
  failureOf({ url, log }: MockHttpItem): MockHttpItem {
    return { url, log, delay: this.delay, error: { probability: 1, body: { error: NETWORK_FAILURE } } }
  }

  slow(answer: MockHttpItem): MockHttpItem {
    if (this.delay === 0) return answer
    const own = answer.delay
    const delay = (request: MockRequest): number | Promise<number> =>
      after(typeof own === 'function' ? own(request) : own, (value) => millisecondsOf(value) + this.delay)
    return { ...answer, delay }
  }
}
