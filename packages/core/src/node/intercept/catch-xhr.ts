import type { Catcher } from './catcher.ts'
import { loadLibrary, settleCall } from './library.ts'

export const hasXhr = (): boolean => 'XMLHttpRequest' in globalThis

export function catchXhr(catcher: Catcher): () => void {
  const { XMLHttpRequestInterceptor } = loadLibrary('/XMLHttpRequest')
  const interceptor = new XMLHttpRequestInterceptor()
  interceptor.apply()
  // oxlint-disable-next-line typescript/no-misused-promises -- The library waits for its listeners.
  interceptor.on('request', (call) => settleCall(catcher, call, call.request.signal))
  return () => interceptor.dispose()
}
