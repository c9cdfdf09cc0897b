import { headerOf } from './headers.ts'
import type { RequestDetail, RequestSummary } from './types.ts'

export const methodOf = ({ method, isWebSocket }: RequestSummary): string => (isWebSocket ? 'WS' : method)

/** A call that did not ask for HTML and got a whole page, as from a dev server's fallback to index.html. */
export function gotPageInstead({ source, status, requestHeaders, responseBody }: RequestDetail): boolean {
  const askedForHtml = headerOf(requestHeaders, 'accept')?.includes('html')
  const isPage = /^\s*<(?:!doctype )?html/i.test(responseBody?.text ?? '')
  return source === 'backend' && status === 200 && isPage && !askedForHtml
}
