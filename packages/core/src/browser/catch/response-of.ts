import type { Answer } from '../calls.ts'

const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const

type Looks = Partial<Pick<Response, 'url' | 'redirected' | 'type'>>

/** An answer as a browser takes it in: unpacked, and without its cookies. */
export function responseOf(answer: Answer, method: string): Response {
  const isEmpty = method === 'HEAD' || [204, 205, 304].includes(answer.status)
  const response = new Response(isEmpty ? null : (answer.body as BodyInit), answer)
  const coding = response.headers.get('content-encoding')
  return !isEmpty && (coding === 'gzip' || coding === 'deflate')
    ? new Response(response.body!.pipeThrough(new DecompressionStream(coding)), answer)
    : response
}

/** Gives a response what only a browser can, and passes that on to its clones. */
export function dress(response: Response, looks: Looks, signal: AbortSignal): Response {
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
