import { createMockClient, type MockClient, type NearMiss } from '@mockdock/core/client'
import type { Call, Link, Reply } from '../protocol.ts'
import { CookieJar } from './cookie-jar.ts'

/** How long the end of a test waits to learn whether a call that nobody awaited has a mock. */
const GRACE_MS = 100
// Taken before a test can fake or stub them.
const { setTimeout, clearTimeout, Response } = globalThis

/** A rejection after its test has ended would have nobody to catch it, and would fail the whole run. */
const never = (): Promise<never> => new Promise(() => {})

function unmocked({ method, url }: Call, nearMisses: NearMiss[]): Error {
  const lines = nearMisses.map((miss) => `\n  ${miss.url} (${miss.place}): ${miss.reason}`).join('')
  const remedy = "Add a mock, or let such calls go out with useMocks({ onUnmocked: 'pass' })."
  return new TypeError(`[mockdock] No mock answers ${method} ${url}.${lines}\n${remedy}`)
}

/** The sandbox of one test, or of what a file does outside its tests, with its cookies and its failed calls. */
export class TestSandbox {
  readonly id = `vitest-${crypto.getRandomValues(new Uint32Array(3)).join('-')}`
  readonly client: MockClient
  /** Kept because the app may catch them. */
  failures: Error[] = []
  readonly cookies = new CookieJar()
  readonly #link: Link
  readonly #waiting = new Set<Promise<unknown>>()
  #isClosed = false

  constructor(link: Link) {
    this.#link = link
    this.client = createMockClient('http://localhost', {
      sandbox: this.id,
      fetch: async (url, { method = 'GET', headers, body }) => {
        const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : null
        const reply = await link.send({
          method,
          url,
          headers: Object.entries(headers as object),
          body: bytes,
        })
        if (reply.kind !== 'answer') throw new Error(JSON.stringify(reply))
        return new Response(reply.body, { status: reply.status })
      },
    })
  }

  async answer(request: Request, mayPass: boolean): Promise<Response | undefined> {
    const answering = this.#answer(request, mayPass)
    this.#waiting.add(answering)
    return this.#unlessClosed(answering.finally(() => this.#waiting.delete(answering)))
  }

  async close(): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const grace = new Promise((resolve) => (timer = setTimeout(resolve, GRACE_MS)))
    this.#isClosed = true
    await Promise.race([Promise.allSettled(this.#waiting), grace])
    clearTimeout(timer)
    this.cookies.clear()
    // There is none to drop if the test made no call.
    await this.client.dropSandbox(this.id).catch(() => {})
  }

  async #unlessClosed<Value>(task: Promise<Value>): Promise<Value> {
    await task.catch(() => {})
    return this.#isClosed ? never() : task
  }

  async #callOf(request: Request): Promise<Call> {
    const { method, url } = request
    const body = request.body ? new Uint8Array(await request.arrayBuffer()) : null
    const headers = new Map([...request.headers].map(([name, value]) => [name.toLowerCase(), value]))
    headers.set('x-mock-sandbox', this.id)
    if (request.credentials !== 'omit') {
      const cookie = this.cookies.headerFor(new URL(url), headers.get('cookie') ?? null)
      if (cookie) headers.set('cookie', cookie)
    }
    return { method, url, headers: [...headers], body }
  }

  async #answer(request: Request, mayPass: boolean): Promise<Response | undefined> {
    const call = await this.#callOf(request)
    request.signal.throwIfAborted()
    const reply = await this.#link.send(call, request.signal)
    request.signal.throwIfAborted()
    if (reply.kind === 'broken') throw new TypeError('fetch failed', { cause: new Error(reply.reason) })
    if (reply.kind === 'answer') return this.#responseOf(reply, request)
    if (mayPass) return undefined
    const error = unmocked(call, reply.nearMisses)
    this.failures.push(error)
    throw error
  }

  #responseOf(reply: Reply & { kind: 'answer' }, { url, credentials, signal }: Request): Response {
    const { status, statusText, headers } = reply
    for (const [name, line] of headers)
      if (name === 'set-cookie' && credentials !== 'omit' && !this.#isClosed)
        this.cookies.store(line, new URL(url))
    const body = reply.body && this.#follow(reply.body, signal)
    // HTTP has statuses up to 999, but the constructor stops at 599.
    const response = new Response(body, { status: Math.min(status, 599), statusText, headers })
    return status > 599 ? Object.defineProperty(response, 'status', { value: status }) : response
  }

  #follow(body: ReadableStream, signal: AbortSignal): ReadableStream {
    const reader = body.getReader()
    const cancel = (): Promise<void> => reader.cancel().catch(() => {})
    return new ReadableStream({
      start: (controller) =>
        signal.addEventListener('abort', () => {
          controller.error(signal.reason)
          void cancel()
        }),
      pull: async (controller) => {
        const { done, value } = await this.#unlessClosed(reader.read())
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel,
    })
  }
}
