import { DROPPED, HEARD, VERSION, type Relayed, type Reply, type ToPage } from '../relay/messages.ts'
import type { Link } from './link.ts'
import { responseOf } from './response-of.ts'

async function answer({ ask }: Link, request: Relayed, port: MessagePort): Promise<void> {
  const reply = (message: Reply): void => port.postMessage(message)
  reply(HEARD)
  try {
    const { method, headers, body } = request
    const found = await ask(
      { method: method.toUpperCase(), url: new URL(request.url), headers, body },
      request,
    )
    if (!found) return reply(null)
    const response = responseOf(found, method)
    const head = { status: found.status, statusText: found.statusText, headers: [...response.headers] }
    if (!response.body) return reply({ ...head, body: null })
    // A page that is being replaced cannot go on sending.
    if (found.body instanceof Uint8Array || headers['sec-fetch-dest'] === 'document')
      return reply({ ...head, body: new Uint8Array(await response.arrayBuffer()) })
    const reader = response.body.getReader()
    port.onmessage = ({ data: wantsMore }) =>
      wantsMore
        ? reader.read().then(
            ({ value }) => reply(value ?? null),
            () => reply(DROPPED),
          )
        : reader.cancel()
    reply({ ...head, body: undefined })
  } catch {
    reply(DROPPED)
  }
}

/** Does what the worker asks. The browser follows any redirect. */
export function answerRelay(link: Link, { data, ports: [port] }: MessageEvent<ToPage>): void {
  if (data.mockdock === VERSION) void answer(link, data.request!, port!)
  else port?.postMessage(null)
}
