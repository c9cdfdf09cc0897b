import { askAsOrigin, type Middleware } from '@mockdock/core/adapter'
import type { RequestInfo } from '@mockdock/core/client'
import type { Call, Reply } from '../protocol.ts'

const REMEDY = "Add a mock, or let such calls go out with useMocks({ onUnmocked: 'pass' })."

/** The message for a call that has just got no answer, with the mocks that came near. */
export async function describeUnmocked(
  mocks: Middleware,
  sandbox: string,
  method: string,
  origin: string,
  path: string,
): Promise<string> {
  const question = new Request('http://localhost/__mock/api/requests', {
    headers: { 'X-Mock-Sandbox': sandbox },
  })
  const response = await askAsOrigin(mocks, question)
  const journal = response?.ok ? ((await response.json()) as RequestInfo[]) : []
  const { nearMisses = [], nearMissesLeftOut } =
    journal.findLast((each) => each.mockId === null && each.method === method && each.url === path) ?? {}
  return [
    `[mockdock] No mock answers ${method} ${origin}${path}.`,
    ...nearMisses.map((miss) => `  ${miss.url} (${miss.place}): ${miss.reason}`),
    ...(nearMissesLeftOut ? [`  and ${nearMissesLeftOut} more`] : []),
    REMEDY,
  ].join('\n')
}

/** Puts a call to the mocks. It never rejects. */
export async function answerCall(mocks: Middleware, call: Call, signal?: AbortSignal): Promise<Reply> {
  try {
    const { url, method, body } = call
    const request = new Request(url, { method, headers: call.headers, body, signal })
    if (body) request.headers.set('Content-Length', String(Buffer.byteLength(body)))
    const response = await askAsOrigin(mocks, request)
    if (!response) {
      const { origin, pathname, search } = new URL(url)
      const sandbox = request.headers.get('X-Mock-Sandbox') ?? ''
      return {
        kind: 'unmocked',
        reason: await describeUnmocked(mocks, sandbox, method, origin, pathname + search),
      }
    }
    const { status, statusText, headers } = response
    return { kind: 'answer', status, statusText, headers: [...headers], body: response.body }
  } catch (error) {
    const { cause, message } = error as Error
    return { kind: 'broken', reason: cause instanceof Error ? cause.message : message }
  }
}
