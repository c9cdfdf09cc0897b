import { followRedirects } from '../fetch/follow-redirects.ts'
import { runAsMock } from './call-context.ts'
import { replace, type Catcher } from './catcher.ts'

type Input = Parameters<typeof fetch>[0]

const isRequest = (input: Input): input is Request =>
  typeof input === 'object' && input !== null && 'url' in input
export const isHttp = (url: URL): boolean => url.protocol === 'http:' || url.protocol === 'https:'

function urlOf(input: Input): URL | undefined {
  const text = isRequest(input) ? input.url : String(input)
  const page = (globalThis as { location?: { href?: string } }).location?.href
  return URL.canParse(text, page) ? new URL(text, page) : undefined
}

/**
 * The library's own patch is not used here. It rebuilds the calls to every origin, fails a `POST` that is
 * redirected, and never ends a circle of redirects.
 */
export function catchFetch(catcher: Catcher): () => void {
  const realFetch = globalThis.fetch

  async function caught(input: Request | URL, init: RequestInit | undefined): Promise<Response> {
    const request = new Request(input, init)
    // The caller's own signal, since a request's copy stops following it once the request is collected.
    const signal = init?.signal ?? (isRequest(input) ? input : request).signal
    let asWritten: Request | undefined = request

    async function send(step: Request): Promise<Response> {
      const outgoing = asWritten ?? step
      asWritten = undefined
      signal.throwIfAborted()
      const answer = await catcher.answer(outgoing, signal).catch((cause: unknown) => {
        signal.throwIfAborted()
        throw cause instanceof TypeError ? cause : new TypeError('fetch failed', { cause })
      })
      // `init` may hold more than a request does, such as a `dispatcher`.
      const rest = { ...init, method: undefined, headers: undefined, body: undefined, signal }
      // A `fetch` that is built on `node:http`, as happy-dom's is, must not be caught there again.
      return answer ?? runAsMock(() => realFetch(outgoing, rest))
    }
    return followRedirects(request.clone(), send, isHttp)
  }

  const patched = new Proxy(realFetch, {
    apply(target, self, args: Parameters<typeof fetch>) {
      const [input, init] = args
      const url = urlOf(input)
      if (!url || !isHttp(url) || !catcher.wants(url.origin)) return Reflect.apply(target, self, args)
      return caught(isRequest(input) ? input : url, init)
    },
  })
  return replace(globalThis, 'fetch', patched)
}
