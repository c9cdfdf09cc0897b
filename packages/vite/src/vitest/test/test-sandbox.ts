import { createMockClient, type MockClient } from '@mockdock/core/client'
import type { Link } from './link.ts'

/** How long the end of a test waits to learn whether a call that nobody awaited has a mock. */
const GRACE_MS = 100
// Taken before a test can fake or stub them.
const { setTimeout, clearTimeout } = globalThis
const { random } = Math

/** The sandbox of one test, or of what a file does outside its tests, with its failed calls. */
export class TestSandbox {
  readonly id = `vitest-${random().toString(36).slice(2)}${random().toString(36).slice(2)}`
  /** Kept because the app may catch them. */
  failures: Error[] = []
  /** Its calls then hear nothing more: a rejection would have nobody to catch it, and would fail the whole run. */
  isClosed = false
  readonly #link: Link
  #client: MockClient | undefined
  #undecided = 0
  #onDecided: (() => void) | undefined

  constructor(link: Link) {
    this.#link = link
  }

  get client(): MockClient {
    return (this.#client ??= createMockClient('http://localhost', {
      sandbox: this.id,
      fetch: this.#link.control,
    }))
  }

  callStarted(): void {
    this.#undecided++
  }

  /** The call has an answer, or else this failure. */
  callDecided(failure?: Error): void {
    if (failure) this.failures.push(failure)
    if (--this.#undecided === 0) this.#onDecided?.()
  }

  async close(): Promise<void> {
    this.isClosed = true
    let timer: ReturnType<typeof setTimeout> | undefined
    if (this.#undecided > 0)
      await new Promise<void>((resolve) => (timer = setTimeout((this.#onDecided = resolve), GRACE_MS)))
    clearTimeout(timer)
    await this.#link.drop(this.id)
  }
}
