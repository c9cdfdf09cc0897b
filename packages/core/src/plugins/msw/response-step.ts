import { Reply } from '../../engine/response/reply.ts'
import type { MockStep } from '../../model/mock.ts'

const PASS_ON: MockStep = { response: (_request, _response, next) => next() }
const NETWORK_ERROR: MockStep = { error: { fault: 'reset', probability: 1 } }

/** Headers wait for a body's first chunk, but an `EventSource` must open before any event comes. */
function openedAtOnce(response: Response): Response {
  const opener = new TransformStream({ start: (controller) => controller.enqueue(new Uint8Array()) })
  return new Response(response.body?.pipeThrough(opener), response)
}

/** A browser takes `Set-Cookie` off a response, so MSW keeps it under a symbol: as a list, or in version 2 joined. */
function droppedCookiesOf(response: Response): string[] {
  const key = Object.getOwnPropertySymbols(response).find(({ description }) => description === 'kSetCookie')
  if (!key || response.headers.has('set-cookie')) return []
  const kept = Reflect.get(response, key) as string | string[]
  return typeof kept === 'string' ? kept.split(/, (?=[^;,=\s]+=)/) : kept
}

/** What a resolver's response asks of the engine. */
export function stepFor(response: Response): MockStep {
  if (response.type === 'error') return NETWORK_ERROR
  if (response.headers.get('x-msw-intention') === 'passthrough') return PASS_ON
  const type = response.headers.get('content-type')
  const cookies = droppedCookiesOf(response)
  const head = cookies.length > 0 && { headers: { 'Set-Cookie': cookies } }
  if (type === null) return { ...head, body: () => new Reply(undefined, response, { 'Content-Type': '' }) }
  return { ...head, body: () => (type.startsWith('text/event-stream') ? openedAtOnce(response) : response) }
}
