import { XhrAnswer } from '@mockdock/core/xhr'
import { getRawRequest } from '@mswjs/interceptors'
import { FetchInterceptor } from '@mswjs/interceptors/fetch'
import { XMLHttpRequestInterceptor } from '@mswjs/interceptors/XMLHttpRequest'
import { HEAD_HEADER, type Link, type Reply, type Runtime } from '../protocol.ts'

declare const document: { cookie: string }
declare const location: { origin: string }

type Handle = Parameters<Runtime['intercept']>[0]

const MAX_REDIRECTS = 20
/** What Vite and Vitest load by themselves. */
const TOOL_PATH = /^\/(?:@|__vitest|node_modules\/)/
// Taken before it is intercepted, or stubbed by a test.
const realFetch = globalThis.fetch.bind(globalThis)

function relayLink(relayPath: string): Link {
  const send: Link['send'] = async ({ body, ...head }, signal) => {
    const headers = { [HEAD_HEADER]: encodeURIComponent(JSON.stringify(head)) }
    const response = await realFetch(location.origin + relayPath, { method: 'POST', headers, body, signal })
    const answer = response.headers.get(HEAD_HEADER)
    if (answer === null)
      throw new Error(`[mockdock] Vitest's dev server has no mocks: it answered ${response.status}.`)
    const reply = JSON.parse(decodeURIComponent(answer)) as Reply
    return reply.kind === 'answer' && response.status === 200 ? { ...reply, body: response.body } : reply
  }
  // The control API waits for the first load.
  const ready = send({ method: 'GET', url: 'http://localhost/__mock/api/scenes', headers: [], body: null })
  return { send, ready: ready.then(() => {}), close: () => Promise.resolve() }
}

/** The library follows no redirect of an XHR, and fails that of a `POST`. */
async function follow(handle: Handle, request: Request, left = MAX_REDIRECTS): Promise<Response | undefined> {
  const { method, signal, credentials, redirect } = request
  const response = await handle(request.clone())
  const target = response?.headers.get('location')
  if (!response || !target || redirect !== 'follow' || ![301, 302, 303, 307, 308].includes(response.status))
    return response
  if (left === 0) throw new TypeError(`${request.url} redirects more than ${MAX_REDIRECTS} times.`)
  const headers = new Headers(request.headers)
  const turnsToGet = response.status === 303 ? method !== 'HEAD' : response.status < 303 && method === 'POST'
  if (turnsToGet) headers.delete('content-type')
  const next = new Request(new URL(target, request.url), {
    method: turnsToGet ? 'GET' : method,
    body: turnsToGet || !request.body ? null : await request.blob(),
    headers,
    signal,
    credentials,
  })
  const last = (await follow(handle, next, left - 1)) ?? (await realFetch(next))
  if (last.redirected) return last
  return Object.defineProperties(last, { url: { value: next.url }, redirected: { value: true } })
}

function isCall({ url }: Request): boolean {
  const { protocol, origin, pathname } = new URL(url)
  return protocol.startsWith('http') && !(origin === location.origin && TOOL_PATH.test(pathname))
}

function intercept(handle: Handle): () => void {
  const [fetches, xhrs] = [new FetchInterceptor(), new XMLHttpRequestInterceptor()]
  fetches.apply()
  xhrs.apply()
  // oxlint-disable-next-line typescript/no-misused-promises -- The library waits for its listeners.
  fetches.on('request', async ({ request, controller }) => {
    try {
      const response = isCall(request) && (await follow(handle, request))
      if (response) controller.respondWith(response)
    } catch (error) {
      if (!request.signal.aborted) controller.errorWith(error as Error)
    }
  })
  // oxlint-disable-next-line typescript/no-misused-promises -- The same.
  xhrs.on('request', async ({ request }) => {
    if (!isCall(request)) return
    await new XhrAnswer(getRawRequest(request)).from(request, (signal) =>
      follow(handle, new Request(request.clone(), { signal })),
    )
  })
  return () => [fetches, xhrs].forEach((interceptor) => interceptor.dispose())
}

export function browserRuntime(relayPath: string): Runtime {
  return {
    connect: () => relayLink(relayPath),
    intercept,
    // For images, `EventSource` and WebSockets. Files that run in parallel each have their own browser context.
    enter: (sandbox) => void (document.cookie = `mockdock-sandbox=${sandbox ?? '; Max-Age=0'}; Path=/`),
  }
}
