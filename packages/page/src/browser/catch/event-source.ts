import type * as Reader from './read-events.ts'
import { urlOf, type Link } from './link.ts'
import { catchNew, lookAlike } from './stand-in.ts'

export function catchEventSource(link: Link): void {
  globalThis.EventSource = catchNew(EventSource, ([target, init], kind) => {
    const url = urlOf(target)
    // The browser refuses a URL with credentials in its own way.
    if (!link.reaches(url) || url.username) return undefined
    const control = new AbortController()
    const members = {
      url: url.href,
      withCredentials: !!init?.withCredentials,
      readyState: 0,
      close() {
        members.readyState = 2
        control.abort()
      },
    }
    const source = lookAlike(kind, members)
    link.later<typeof Reader>('read-events').then(
      ({ readEvents }) => readEvents(link, source, members, control.signal),
      () => {
        members.close()
        source.dispatchEvent(new Event('error'))
      },
    )
    return source
  })
}
