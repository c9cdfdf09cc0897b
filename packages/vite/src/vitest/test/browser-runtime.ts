import { catchInPage, CookieStore } from '@mockdock/page/for-tests'
import { HEAD_HEADER, type Call, type Reply } from '../protocol.ts'
import type { Link } from './link.ts'
import type { Caller, Runtime } from './runtime.ts'
import { TestCookies, type Jar } from './test-cookies.ts'
import type { TestSandbox } from './test-sandbox.ts'

declare const document: { cookie: string }
declare const location: { origin: string; hostname: string }

type Ask = Parameters<typeof catchInPage>[1]

/** What Vite and Vitest load by themselves. */
const TOOL_PATH = /^\/(?:@|__vitest|node_modules\/)/
// Taken before they are caught, or stubbed by a test.
const { fetch: realFetch, Response } = globalThis
/** The file that is running. The page's clients are caught once, and may serve many. */
let running: Ask | undefined
let isCaught = false

const never = (): Promise<never> => new Promise(() => {})

/** `document.cookie` holds what it can, and a script can write no other cookie to the browser. */
function pageJar(): Jar {
  const others = new CookieStore()
  const isOwn = (url: string): boolean => new URL(url).hostname === location.hostname
  return {
    setCookieSync: (line, url) =>
      isOwn(url) && /;\s*path=\/\s*(?:;|$)/i.test(line) && !/;\s*httponly/i.test(line)
        ? (document.cookie = line)
        : others.setCookieSync(line, url),
    getCookieStringSync: (url) =>
      [others.getCookieStringSync(url), isOwn(url) && document.cookie].filter(Boolean).join('; '),
  }
}

async function relay(path: string, { body, ...head }: Call, signal?: AbortSignal): Promise<Reply> {
  const headers = { [HEAD_HEADER]: encodeURIComponent(JSON.stringify(head)) }
  const response = await realFetch(location.origin + path, { method: 'POST', headers, body, signal })
  const answer = response.headers.get(HEAD_HEADER)
  if (answer === null)
    throw new Error(`[mockdock] Vitest's dev server has no mocks: it answered ${response.status}.`)
  const reply = JSON.parse(decodeURIComponent(answer)) as Reply
  return reply.kind === 'answer' && response.status === 200 ? { ...reply, body: response.body } : reply
}

async function unlessClosed<Value>(sandbox: TestSandbox, task: Promise<Value>): Promise<Value> {
  await task.catch(() => {})
  return sandbox.isClosed ? never() : task
}

function follow(body: ReadableStream<Uint8Array>, sandbox: TestSandbox): ReadableStream<Uint8Array> {
  const reader = body.getReader()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await unlessClosed(sandbox, reader.read())
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: () => reader.cancel(),
  })
}

function start(path: string, callerNow: () => Caller | undefined): Link {
  const cookies = new TestCookies(pageJar())

  async function answer({ sandbox, mayPass }: Caller, ...[call, sender]: Parameters<Ask>): ReturnType<Ask> {
    const {
      method,
      url: { href: url },
      body = null,
      signal,
    } = call
    const hasCookies = sender.credentials !== 'omit'
    const cookie = hasCookies && cookies.headerFor(url)
    const headers = Object.entries({
      'x-mock-sandbox': sandbox.id,
      ...call.headers,
      ...(cookie && { cookie }),
    })
    let failure: Error | undefined
    sandbox.callStarted()
    try {
      const reply = await relay(path, { method, url, headers, body }, signal)
      if (reply.kind !== 'answer') {
        if (reply.kind === 'broken') throw new TypeError('fetch failed', { cause: new Error(reply.reason) })
        if (mayPass) return undefined
        throw (failure = new TypeError(reply.reason))
      }
      for (const [name, line] of reply.headers)
        if (name === 'set-cookie' && hasCookies && !sandbox.isClosed) cookies.store(line, url)
      return { ...reply, body: reply.body ? follow(reply.body, sandbox) : new Uint8Array() }
    } finally {
      sandbox.callDecided(failure)
    }
  }

  const own: Ask = (running = async (...args) => {
    const caller = callerNow()
    return caller && unlessClosed(caller.sandbox, answer(caller, ...args))
  })
  const isCall = ({ protocol, origin, pathname }: URL): boolean =>
    protocol.startsWith('http') && !(origin === location.origin && TOOL_PATH.test(pathname))
  if (!isCaught)
    catchInPage(
      (url) => running !== undefined && isCall(url),
      async (...args) => running?.(...args),
    )
  isCaught = true

  const control: Link['control'] = async (url, { method = 'GET', headers = {}, body }) => {
    const reply = await relay(path, { method, url, headers: Object.entries(headers), body: body as string })
    if (reply.kind !== 'answer') throw new Error(reply.reason)
    return new Response(reply.body, { status: reply.status })
  }
  return {
    // The control API waits for the first load.
    ready: () => control('http://localhost/__mock/api/scenes', {}).then(() => {}),
    control,
    enter(sandbox) {
      cookies.clear()
      // For images, `EventSource` and WebSockets. Files that run in parallel each have their own browser context.
      document.cookie = `mockdock-sandbox=${sandbox ?? '; Max-Age=0'}; Path=/`
    },
    drop: (sandbox) =>
      control(`http://localhost/__mock/api/sandboxes/${sandbox}`, { method: 'DELETE' }).catch(() => {}),
    close() {
      if (running === own) running = undefined
    },
  }
}

export function browserRuntime(relayPath: string): Runtime {
  return { start: (callerNow) => start(relayPath, callerNow) }
}
