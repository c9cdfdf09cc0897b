import { askAsOrigin, type Middleware } from '@mockdock/core/adapter'
import type { NearMiss, RequestInfo } from '@mockdock/core/client'
import type { Call, Reply } from '../protocol.ts'

async function nearMissesOf(mocks: Middleware, { method, url, headers }: Request): Promise<NearMiss[]> {
  const { pathname, search } = new URL(url)
  const question = new Request('http://localhost/__mock/api/requests', {
    headers: { 'X-Mock-Sandbox': headers.get('X-Mock-Sandbox') ?? '' },
  })
  const response = await askAsOrigin(mocks, question)
  const journal = response?.ok ? ((await response.json()) as RequestInfo[]) : []
  const entry = journal.findLast(
    (each) => each.mockId === null && each.method === method && each.url === pathname + search,
  )
  return entry?.nearMisses ?? []
}

/** Puts a test's call to the mocks. It never rejects. */
export async function answerCall(mocks: Middleware, call: Call, signal: AbortSignal): Promise<Reply> {
  try {
    const { url, method, body } = call
    const request = new Request(url, { method, headers: call.headers, body, signal })
    if (body) request.headers.set('Content-Length', String(body.length))
    const response = await askAsOrigin(mocks, request)
    if (!response) return { kind: 'unmocked', nearMisses: await nearMissesOf(mocks, request) }
    const { status, statusText, headers } = response
    return { kind: 'answer', status, statusText, headers: [...headers], body: response.body }
  } catch (error) {
    const { cause, message } = error as Error
    return { kind: 'broken', reason: cause instanceof Error ? cause.message : message }
  }
}
