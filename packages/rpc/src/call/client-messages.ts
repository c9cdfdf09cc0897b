type Source = AsyncIterator<unknown> | Iterator<unknown>

const ENDED = { done: true, value: undefined } as const

/** `request.messages`. Leaving a loop over it loses nothing, and the end of the call ends any loop that waits. */
export class ClientMessages implements AsyncIterableIterator<unknown> {
  /** Called when the mock first asks for a message. */
  onFirstWait: (() => unknown) | undefined
  readonly #open: () => Source
  readonly #onFault: (error: unknown) => void
  readonly #waiting = new Set<() => void>()
  #source: Source | undefined
  #outcome: (() => Promise<IteratorResult<unknown>>) | undefined

  /** `onFault` hears of a malformed message, which ends the call even if the mock catches it. */
  constructor(open: () => Source, onFault: (error: unknown) => void) {
    this.#open = open
    this.#onFault = onFault
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<IteratorResult<unknown>> {
    if (this.#outcome) return this.#outcome()
    if (!this.#source) this.onFirstWait?.()
    this.#source ??= this.#open()
    return new Promise((resolve) => {
      const interrupt = (): void => resolve(this.#outcome!())
      this.#waiting.add(interrupt)
      Promise.resolve(this.#source!.next()).then((step) => {
        this.#waiting.delete(interrupt)
        resolve(step)
      }, this.#onFault)
    })
  }

  /** A client expects its answer after its last message, unless the mock has chosen to stop early. */
  async drainIfUnread(): Promise<void> {
    if (!this.#source) while (!(await this.next()).done);
  }

  /** With an error, a loop throws, so that the mock does not take half a stream for the whole. */
  stop(error: Error | undefined): void {
    this.#outcome = () => (error ? Promise.reject(error) : Promise.resolve(ENDED))
    for (const interrupt of this.#waiting) interrupt()
  }
}
