import { stringifyJson } from '../../base/json/exact-json.ts'
import { runGuarded } from '../../base/run-guarded.ts'
import { sendBytes } from '../../engine/response/send-body.ts'
import { drained, forbidTransform, hasClientLeft } from '../../engine/response/send-stream.ts'
import { formatEvent } from '../../engine/response/sse-format.ts'
import type { HttpResponse } from '../../model/http.ts'
import { InnerCall } from './inner-call.ts'
import type { GraphqlResult, Results } from './library.ts'

const STRICT_TYPE = 'application/graphql-response+json'

interface Framing {
  type: string
  /** Sent at once, so that a client knows that it is subscribed. */
  start: string
  frame(this: void, result: GraphqlResult): string
  end: string
}

const LINES: Framing = {
  type: 'application/jsonl',
  start: '',
  frame: (result) => `${stringifyJson(result)}\n`,
  end: '',
}
/** As graphql-sse reads them, with a connection for each operation. */
const EVENTS: Framing = {
  type: 'text/event-stream; charset=utf-8',
  start: ':\n\n',
  frame: (data) => formatEvent({ event: 'next', data }),
  end: formatEvent({ event: 'complete', data: '' }),
}
/** As Apollo Client's `HttpLink` asks for a subscription. */
const PARTS: Framing = {
  type: 'multipart/mixed; boundary="graphql"; subscriptionSpec="1.0"',
  start: '\r\n--graphql',
  frame: (payload) => `\r\nContent-Type: application/json\r\n\r\n${stringifyJson({ payload })}\r\n--graphql`,
  end: '--\r\n',
}

/** How the client takes a stream of results, if it can. */
export function framingOf(response: HttpResponse): Framing | undefined {
  if (response instanceof InnerCall) return response.takesStream ? LINES : undefined
  const { accept = '' } = response.req.headers
  return accept.includes('text/event-stream') ? EVENTS : /subscriptionSpec/i.test(accept) ? PARTS : undefined
}

/** `isRefusal` is for a result with no `data`, which only the newer media type gives a status of its own. */
export function sendResult(response: HttpResponse, result: unknown, isRefusal = false): void {
  const isInner = response instanceof InnerCall
  const accept = isInner ? '' : (response.req.headers.accept ?? '')
  if (response.statusCode < 300 && /^text\/event-stream$/i.test(accept.trim())) {
    response.setHeader('Content-Type', EVENTS.type)
    return void sendBytes(response, EVENTS.frame(result as GraphqlResult) + EVENTS.end)
  }
  const isStrict = accept.match(/application\/(?:graphql-response\+)?json/)?.[0] === STRICT_TYPE
  if (isStrict && isRefusal && response.statusCode === 200) response.statusCode = 400
  response.setHeader('Content-Type', `${isStrict ? STRICT_TYPE : 'application/json'}; charset=utf-8`)
  void sendBytes(response, stringifyJson(result) ?? '')
}

/** `finish` has the last word on each result, and gives the one that tells of a failure. */
export async function sendResults(
  response: HttpResponse,
  results: Results,
  finish: (result: GraphqlResult | undefined, error?: unknown) => GraphqlResult,
): Promise<void> {
  const { type, start, frame, end } = framingOf(response)!
  const isOver = (): boolean => hasClientLeft(response) || response.writableEnded
  const stop = (): void =>
    runGuarded(
      () => results.return?.(),
      () => {},
    )
  if (isOver()) return stop()
  response.once('close', stop)
  response.setHeader('Content-Type', type)
  forbidTransform(response)
  response.write(start)
  try {
    for await (const result of results) {
      if (isOver()) return
      if (!response.write(frame(finish(result)))) await drained(response)
    }
  } catch (error) {
    if (!isOver()) response.write(frame(finish(undefined, error)))
  }
  if (!isOver()) response.end(end)
}
