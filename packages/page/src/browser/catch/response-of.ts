import type { Answer } from '../calls.ts'

const READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const

type Fields = Partial<Pick<Response, 'url' | 'redirected' | 'type'>>

/** An answer as a browser takes it in: unpacked, and without its cookies. */
export function responseOf(answer: Answer, method: string): Response {
  const isEmpty = method === 'HEAD' || [204, 205, 304].includes(answer.status)
  const response = new Response(isEmpty ? null : (answer.body as BodyInit), answer)
  const coding = response.headers.get('content-encoding')
  return !isEmpty && (coding === 'gzip' || coding === 'deflate')
    ? new Response(response.body!.pipeThrough(new DecompressionStream(coding)), answer)
    : response
}

function define(owner: object, members: Record<string, unknown>): void {
  for (const name in members)
    Object.defineProperty(owner, name, { value: members[name], configurable: true, writable: true })
}

function refuseChange(): never {
  throw new TypeError('Headers are immutable')
}

/** Gives a response what only a browser can, and passes that on to its clones. */
export function asFetched(response: Response, fields: Fields, signal: AbortSignal): Response {
  const own = Response.prototype
  const members: Record<string, unknown> = {
    ...fields,
    clone: () => asFetched(own.clone.call(response), fields, signal),
  }
  // A made response knows nothing of its request's signal.
  for (const name of READERS)
    if (own[name])
      members[name] = () =>
        (own[name] as () => Promise<unknown>).call(response).finally(() => signal.throwIfAborted())
  define(response.headers, { append: refuseChange, delete: refuseChange, set: refuseChange })
  define(response, members)
  return response
}
