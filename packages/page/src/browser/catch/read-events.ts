import { nextTask } from '../next-task.ts'
import type { Link } from './link.ts'

type Members = { readyState: number; close(): void } & Pick<EventSource, 'url' | 'withCredentials'>

const [CONNECTING, OPEN] = [0, 1]
const DEFAULT_RETRY_MS = 3000

/** The lines that are complete. One may end in CR, LF or both, and a chunk anywhere. */
async function* linesOf(body: NonNullable<Response['body']>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  let rest = ''
  let isAfterReturn = false
  for (let text; (text = (await reader.read()).value) !== undefined;) {
    const lines = (isAfterReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/)
    isAfterReturn = text.endsWith('\r')
    lines[0] = rest + lines[0]
    rest = lines.pop()!
    yield* lines
  }
}

/** Does an EventSource's work. Each connection goes to the mocks first, and else to the network. */
export async function readEvents(
  { page, send }: Link,
  source: EventTarget,
  members: Members,
  signal: AbortSignal,
): Promise<void> {
  let lastEventId = ''
  let retry = DEFAULT_RETRY_MS

  function enter(state: number, type: string): void {
    if (signal.aborted) return
    members.readyState = state
    source.dispatchEvent(new Event(type))
  }

  async function read({ body, url }: Response): Promise<void> {
    const { origin } = new URL(url)
    let id = lastEventId
    let type = ''
    let data: string[] = []
    for await (const line of linesOf(body!)) {
      if (signal.aborted) return
      const [, field, value = ''] = /^([^:]*)(?:: ?(.*))?$/s.exec(line)!
      if (field === 'data') data.push(value)
      else if (field === 'event') type = value
      else if (field === 'id' && !value.includes('\0')) id = value
      else if (field === 'retry' && /^\d+$/.test(value)) retry = Number(value)
      else if (line === '') {
        lastEventId = id
        if (data.length > 0) {
          // Whatever the listeners of one event have started gets to run before the next.
          await nextTask()
          if (signal.aborted) return
          source.dispatchEvent(
            new MessageEvent(type || 'message', { data: data.join('\n'), origin, lastEventId }),
          )
        }
        type = ''
        data = []
      }
    }
  }

  while (!signal.aborted) {
    const headers: Record<string, string> = { accept: 'text/event-stream' }
    if (lastEventId) headers['last-event-id'] = String.fromCharCode(...new TextEncoder().encode(lastEventId))
    const credentials = members.withCredentials ? 'include' : 'same-origin'
    try {
      const request = new Request(members.url, {
        headers,
        credentials,
        cache: 'no-store',
        signal,
      })
      const response = (await send(request)) ?? (await page.fetch(request))
      if (signal.aborted) return
      const type = response.headers.get('content-type') ?? ''
      if (response.status !== 200 || !/^text\/event-stream\s*(?:;|$)/i.test(type)) {
        if (response.status === 200)
          console.error(
            '[mockdock] %s',
            `${members.url} answered an EventSource with "${type}", not text/event-stream.`,
          )
        members.close()
        source.dispatchEvent(new Event('error'))
        return
      }
      enter(OPEN, 'open')
      await read(response)
    } catch {
      // A lost connection is made again, as is one that ended.
    }
    await nextTask()
    enter(CONNECTING, 'error')
    await new Promise((resolve) => setTimeout(resolve, retry))
  }
}
