import { urlOf, type Link } from './link.ts'

export function catchFetch({ page, reaches, send }: Link): void {
  async function mocked(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    // As in the standard, this fixes the arguments as they are now.
    const request = new Request(input, init)
    return (await send(request, init?.body)) ?? page.fetch(request)
  }
  globalThis.fetch = (...args) =>
    reaches(urlOf((args[0] as Request | undefined)?.url ?? args[0])) ? mocked(...args) : page.fetch(...args)

  // A visitor can switch it off.
  const sendBeacon = navigator.sendBeacon?.bind(navigator)
  if (!sendBeacon) return
  navigator.sendBeacon = (url, body) => {
    if (!reaches(urlOf(url))) return sendBeacon(url, body)
    const request = new Request(url, { method: 'POST', body, credentials: 'include' })
    send(request, body).then(
      (response) => response ?? sendBeacon(url, body),
      // Nobody waits for a beacon.
      () => {},
    )
    return true
  }
}
