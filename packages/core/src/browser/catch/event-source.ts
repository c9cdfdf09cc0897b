import type * as Reader from './read-events.ts'
import { load, report, urlOf, type Link } from './link.ts'
import { catchNew, lookAlike } from './stand-in.ts'

export function catchEventSource(link: Link): void {
  globalThis.EventSource = catchNew(EventSource, ([target, init], kind) => {
    const url = urlOf(target)
    if (!link.reaches(url)) return undefined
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
    load<typeof Reader>(link.page, link.setup.later.events).then(
      ({ readEvents }) => readEvents(link, source, members, control.signal),
      (error: Error) => {
        report(error.message)
        members.close()
        source.dispatchEvent(new Event('error'))
      },
    )
    return source
  })
}
