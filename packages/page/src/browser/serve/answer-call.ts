import { MockExchange, type EngineParts } from '@mockdock/core/modules/engine/exchange'
import { markCalledOrigin } from '@mockdock/core/modules/engine/request/called-origin'
import type { CorsPolicy } from '@mockdock/core/modules/engine/response/cors-policy'
import type { Answer, Call } from '../calls.ts'
import { PageRequest } from '../http/request.ts'
import { PageResponse } from '../http/response.ts'
import type { Site } from './site.ts'
import { targetOf } from './under-base.ts'

/** No call leaves the page, so no origin needs allowing. */
const NO_CORS = { answersPreflights: false, apply: () => undefined } as unknown as CorsPolicy

export function engineOf({ catalog, observer, platform }: Site, needsOrigin = false): EngineParts {
  return { catalog, observer, platform, cors: NO_CORS, allowedHosts: true, waitsForAll: false, needsOrigin }
}

export function answerCall(site: Site, call: Call): Promise<Answer | undefined> {
  const { catalog, states } = site
  const { url, signal } = call
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const request = new PageRequest(call, targetOf(site, call))
    const response = new PageResponse(request, resolve, reject)
    const isForeign = url.origin !== location.origin
    if (isForeign) markCalledOrigin(request, url.origin)
    if (signal) {
      const leave = (): void => void response.destroy(signal.reason)
      signal.addEventListener('abort', leave)
      response.once('close', () => signal.removeEventListener('abort', leave))
    }
    // That one mock names an origin does not give its calls to the others.
    const parts = engineOf(site, isForeign && !catalog.intercepted.include(url.origin))
    new MockExchange(parts, states.current, request, response, () => {
      resolve(undefined)
      response.destroy()
    }).start()
  })
}
