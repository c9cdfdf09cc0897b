import { DROPPED, HEARD, VERSION, type Head, type Reply, type ToPage } from './messages.ts'
import { scope, type Client, type FetchEvent } from './scope.ts'

/** How often a page that has not replied is looked for. */
const CHECK_MS = 1000
/** How many of those a page that is frozen, or shows a dialog, may let pass. A visitor waits for a navigation. */
const UNHEARD_CHECKS = { navigation: 3, other: 10 }

/** Nothing if no mock answers. It never outwaits the page. */
export async function askPage(page: Client, event: FetchEvent): Promise<Response | undefined> {
  const { method, url, credentials, referrer, mode, destination } = event.request
  const headers = { ...Object.fromEntries(event.request.headers), 'sec-fetch-dest': destination || 'empty' }
  const body = /^(?:GET|HEAD)$/.test(method)
    ? undefined
    : new Uint8Array(await event.request.clone().arrayBuffer())
  const { port1: port, port2 } = new MessageChannel()
  const patience = mode === 'navigate' ? UNHEARD_CHECKS.navigation : UNHEARD_CHECKS.other
  let isHeard = false

  /** Nothing when the page has gone. */
  function reply(): Promise<Reply | undefined> {
    let timer: ReturnType<typeof setInterval>
    let checks = 0
    return new Promise<Reply | undefined>((resolve) => {
      port.onmessage = ({ data }: MessageEvent<Reply>) => (data === HEARD ? (isHeard = true) : resolve(data))
      timer = setInterval(() => {
        void scope.clients.get(page.id).then((found) => {
          if (!found || (!isHeard && ++checks >= patience)) resolve(undefined)
        })
      }, CHECK_MS)
    }).finally(() => clearInterval(timer))
  }

  /** Safari cannot hand a stream over, so it comes chunk by chunk. */
  function chunks(): ReadableStream<Uint8Array> {
    let end: () => void
    event.waitUntil(new Promise<void>((resolve) => (end = resolve)))
    return new ReadableStream({
      async pull(controller) {
        port.postMessage(true)
        const chunk = await reply()
        if (chunk instanceof Uint8Array) return controller.enqueue(chunk)
        end()
        if (chunk === null) controller.close()
        else controller.error(new TypeError('Failed to fetch'))
      },
      cancel() {
        port.postMessage(false)
        end()
      },
    })
  }

  const request = { method, url, credentials, referrer, mode, headers, body }
  page.postMessage({ mockdock: VERSION, request } satisfies ToPage, [port2])
  const head = (await reply()) as Head | typeof DROPPED | null | undefined
  if (head === DROPPED) return Response.error()
  return head ? new Response((head.body === undefined ? chunks() : head.body) as BodyInit, head) : undefined
}
