// For the tests that @mockdock/vite runs in a browser. This is not for users.
import { catchFetch } from './fetch.ts'
import type { Link } from './link.ts'
import { send } from './send.ts'
import { catchXhr } from './xhr.ts'
import * as redirects from './redirects.ts'
import * as xhrAnswer from './xhr-answer.ts'

export { CookieStore } from '@mockdock/core/modules/base/cookie-store'

/** Brings the page's `fetch`, `XMLHttpRequest` and beacons to `ask`, for good. */
export function catchInPage(reaches: (url: URL) => boolean, ask: Link['ask']): void {
  const link = {
    page: { fetch: fetch.bind(globalThis) },
    reaches: (url: URL | undefined) => url !== undefined && reaches(url),
    later: (part) => Promise.resolve(part === 'redirects' ? redirects : xhrAnswer),
    ask,
    send: (request, body) => send(link, request, body),
  } as Link
  catchFetch(link)
  catchXhr(link)
}
