import type { Call } from '../calls.ts'
import type { Link } from './link.ts'
import { nextTask } from '../next-task.ts'
import type * as Redirects from './redirects.ts'
import { asFetched, responseOf } from './response-of.ts'

async function exchange(link: Link, request: Request, text: unknown): Promise<Response | undefined> {
  const { signal, mode } = request
  const method = request.method.toUpperCase()
  const first: Call = {
    method,
    url: new URL(request.url),
    headers: Object.fromEntries(request.headers),
    signal,
  }
  // Text is read without a task, so a call that is made as the page closes still goes out.
  if (typeof text === 'string') first.body = new TextEncoder().encode(text)
  else if (!/^(?:GET|HEAD)$/.test(method)) first.body = new Uint8Array(await request.clone().arrayBuffer())

  async function hop(call: Call): Promise<Response | undefined> {
    const { url } = call
    const isOwn = url.origin === location.origin
    url.hash = ''
    if (!link.reaches(url) || (!isOwn && mode === 'same-origin')) return undefined
    await link.relayStarted
    const answer = await link.ask(call, request)
    if (!answer) return undefined
    // Or a loop of calls would hold up the page.
    await nextTask()
    const fields = { url: url.href, redirected: call !== first, type: isOwn ? 'basic' : 'cors' } as const
    return !isOwn && mode === 'no-cors'
      ? asFetched(Response.error(), { type: 'opaque' }, signal)
      : asFetched(responseOf(answer, method), fields, signal)
  }

  const response = await hop(first)
  return response && response.status > 300 && response.status < 400
    ? (await link.later<typeof Redirects>('redirects')).follow(link, request, first, response, hop)
    : response
}

/** An abort is felt at once, even while the mocks load. */
export function send(link: Link, request: Request, body: unknown): Promise<Response | undefined> {
  const { signal } = request
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const abort = (): void => reject(signal.reason)
    signal.addEventListener('abort', abort)
    void exchange(link, request, body)
      .then(resolve, reject)
      .then(() => signal.removeEventListener('abort', abort))
  })
}
