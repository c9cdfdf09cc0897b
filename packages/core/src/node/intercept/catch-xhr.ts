import { followRedirects } from '../fetch/follow-redirects.ts'
import { runAsMock } from './call-context.ts'
import type { Catcher } from './catcher.ts'
import { loadLibrary, settleCall } from './library.ts'

export const hasXhr = (): boolean => 'XMLHttpRequest' in globalThis

/** An XHR follows redirects, which the library does not do for an answer that it is given. */
async function answerAndFollow(
  catcher: Catcher,
  request: Request,
  signal: AbortSignal,
): Promise<Response | undefined> {
  let first = await catcher.answer(request, signal)
  if (!first?.headers.has('location')) return first
  const send = async (step: Request): Promise<Response> => {
    const response = first ?? (await catcher.answer(step, signal))
    first = undefined
    return response ?? runAsMock(() => fetch(step, { redirect: 'manual' }))
  }
  return followRedirects(request.clone(), send, ({ protocol }) => /^https?:$/.test(protocol))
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
