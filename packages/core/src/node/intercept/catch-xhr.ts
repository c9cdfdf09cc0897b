import { followRedirects } from '../fetch/follow-redirects.ts'
import { runAsMock } from './call-context.ts'
import { isHttp } from './catch-fetch.ts'
import type { Catcher } from './catcher.ts'
import { loadLibrary } from './library.ts'
import { XhrAnswer } from './xhr-answer.ts'

export const hasXhr = (): boolean => 'XMLHttpRequest' in globalThis

/** The library adds a header to an XHR that it sends out, which another origin refuses. So these go out by `fetch`. */
function answerAndFollow(catcher: Catcher, request: Request, signal: AbortSignal): Promise<Response> {
  const send = async (step: Request): Promise<Response> =>
    (await catcher.answer(step, signal)) ?? runAsMock(() => fetch(step, { redirect: 'manual', signal }))
  return followRedirects(request.clone(), send, isHttp)
}

export function catchXhr(catcher: Catcher): () => void {
  const { getRawRequest } = loadLibrary('')
  const { XMLHttpRequestInterceptor } = loadLibrary('/XMLHttpRequest')
  const interceptor = new XMLHttpRequestInterceptor()
  interceptor.apply()
  // oxlint-disable-next-line typescript/no-misused-promises -- The library waits for its listeners.
  interceptor.on('request', ({ request }) => {
    const url = new URL(request.url)
    if (!isHttp(url) || !catcher.wants(url.origin)) return undefined
    return new XhrAnswer(getRawRequest(request)).from(request, (signal) =>
      answerAndFollow(catcher, request, signal),
    )
  })
  return () => interceptor.dispose()
}
