import type { Answer, Call } from '../calls.ts'
import type { Link } from './link.ts'
import { nextTask } from './next-task.ts'

const MAX_REDIRECTS = 20
const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const

type Looks = Partial<Pick<Response, 'url' | 'redirected' | 'type'>>

/** Gives a response what only a browser can, and passes that on to its clones. */
function dress(response: Response, looks: Looks, signal: AbortSignal): Response {
  const own = Response.prototype
  const members: Record<string, unknown> = {
    ...looks,
    clone: () => dress(own.clone.call(response), looks, signal),
  }
  // A made response knows nothing of its request's signal.
  for (const name of READERS)
    if (own[name])
      members[name] = () =>
        (own[name] as () => Promise<unknown>).call(response).finally(() => signal.throwIfAborted())
  for (const name in members)
    Object.defineProperty(response, name, { value: members[name], configurable: true, writable: true })
  return response
}

export function responseOf(answer: Answer, method: string): Response {
  const isEmpty = method === 'HEAD' || [204, 205, 304].includes(answer.status)
  const response = new Response(isEmpty ? null : (answer.body as BodyInit), answer)
  const coding = response.headers.get('content-encoding')
  return !isEmpty && (coding === 'gzip' || coding === 'deflate')
    ? new Response(response.body!.pipeThrough(new DecompressionStream(coding)), answer)
    : response
}

async function follow(link: Link, request: Request, given: unknown): Promise<Response | undefined> {
  const { signal, redirect, mode, credentials } = request
  const headers = Object.fromEntries(request.headers)
  const call: Call = { method: request.method.toUpperCase(), url: new URL(request.url), headers, signal }
  // Text is read without a task, so a call that is made as the page closes still goes out.
  if (typeof given === 'string') call.body = new TextEncoder().encode(given)
  else if (!/^(?:GET|HEAD)$/.test(call.method))
    call.body = new Uint8Array(await request.clone().arrayBuffer())
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const { url, method, body } = call
    const isOwn = url.origin === location.origin
    const redirected = hops > 0
    url.hash = ''
    const answer = link.reaches(url) && (isOwn || mode !== 'same-origin') && (await link.ask(call, request))
    if (!answer) {
      if (!redirected) return undefined
      const rest = { method, headers, body: body as BodyInit, signal, mode, credentials }
      return dress(await link.page.fetch(url, rest), { redirected }, signal)
    }
    // Or a loop of calls would hold up the page.
    await nextTask()
    const { status } = answer
    const response = responseOf(answer, method)
    const next = response.headers.get('location')
    const isRedirect = [301, 302, 303, 307, 308].includes(status)
    if (isRedirect && redirect === 'error') break
    if (isRedirect && redirect === 'manual')
      return dress(Response.error(), { type: 'opaqueredirect', url: url.href }, signal)
    if (!isRedirect || next === null)
      return !isOwn && mode === 'no-cors'
        ? dress(Response.error(), { type: 'opaque' }, signal)
        : dress(response, { url: url.href, redirected, type: isOwn ? 'basic' : 'cors' }, signal)
    call.url = new URL(next, url)
    if (call.url.origin !== url.origin) delete headers.authorization
    if (status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST') {
      call.method = 'GET'
      call.body = undefined
      delete headers['content-type']
    }
  }
  throw new TypeError('Failed to fetch')
}

/** An abort is felt at once, even while the mocks load. */
export function send(link: Link, request: Request, body: unknown): Promise<Response | undefined> {
  const { signal } = request
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const abort = (): void => reject(signal.reason)
    signal.addEventListener('abort', abort)
    void follow(link, request, body)
      .then(resolve, reject)
      .then(() => signal.removeEventListener('abort', abort))
  })
}
