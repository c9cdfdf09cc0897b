import { AsyncLocalStorage } from 'node:async_hooks'
import { ownOrigin } from '../../../engine/request/called-origin.ts'
import type { HttpRequest, HttpResponse } from '../../../model/http.ts'
import { PAGE_ORIGIN, type Visit } from '../../../sources/page-visit.ts'

const visits = new AsyncLocalStorage<{ request: HttpRequest; response: HttpResponse }>()
let underWay = 0

export const visit: Visit = async (request, response, task) => {
  underWay++
  try {
    return await visits.run({ request, response }, task)
  } finally {
    // In use it slows every `await` of the process.
    if (--underWay === 0) visits.disable()
  }
}

export function visitHeader(name: 'cookie' | 'user-agent' | 'accept-language'): string | undefined {
  return visits.getStore()?.request.headers[name]
}

export function sendCookie(cookie: string): void {
  const response = visits.getStore()?.response
  if (response && !response.headersSent) response.appendHeader('set-cookie', cookie)
}

export function pageUrl(): URL {
  const request = visits.getStore()?.request
  if (!request) return new URL(PAGE_ORIGIN)
  const { referer, origin } = request.headers
  return new URL([referer, origin].find((url) => url && URL.canParse(url)) ?? ownOrigin(request))
}
