import { followRedirects } from '../fetch/follow-redirects.ts'
import { runAsMock } from './call-context.ts'
import { isHttp } from './catch-fetch.ts'
import type { Catcher } from './catcher.ts'
import { loadLibrary, settleCall } from './library.ts'

export const hasXhr = (): boolean => 'XMLHttpRequest' in globalThis

/**
 * The library follows no redirect of an answer that it is given. It also adds a header to an XHR that it sends
 * out, which another origin refuses, so those that the mocks were asked about go out by `fetch`.
 */
async function answerAndFollow(
  catcher: Catcher,
  request: Request,
  signal: AbortSignal,
): Promise<Response | undefined> {
  const url = new URL(request.url)
  if (!isHttp(url) || !catcher.wants(url.origin)) return undefined
  const send = async (step: Request): Promise<Response> =>
    (await catcher.answer(step, signal)) ?? runAsMock(() => fetch(step, { redirect: 'manual' }))
  return followRedirects(request.clone(), send, isHttp)
}

export function catchXhr(catcher: Catcher): () => void {
  const following: Catcher = {
    ...catcher,
    answer: (request, signal) => answerAndFollow(catcher, request, signal),
  }
  const { XMLHttpRequestInterceptor } = loadLibrary('/XMLHttpRequest')
  const interceptor = new XMLHttpRequestInterceptor()
  interceptor.apply()
  // oxlint-disable-next-line typescript/no-misused-promises -- The library waits for its listeners.
  interceptor.on('request', (call) => settleCall(following, call, call.request.signal))
  return () => interceptor.dispose()
}
