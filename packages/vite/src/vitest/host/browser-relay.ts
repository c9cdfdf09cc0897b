import { randomUUID } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import type { Middleware } from '@mockdock/core/adapter'
import { answerCall } from '../mocks/answer-call.ts'
import { HEAD_HEADER, type Call } from '../protocol.ts'

/** It reaches the control API past its guard, so only test files are told the path. */
export const RELAY_PATH = `/__mockdock/${randomUUID()}`

async function relay(mocks: Middleware, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const left = new AbortController()
  response.once('close', () => response.writableFinished || left.abort())
  const head = JSON.parse(decodeURIComponent(String(request.headers[HEAD_HEADER]))) as Call
  const bytes = await buffer(request)
  const reply = await answerCall(mocks, { ...head, body: bytes.length > 0 ? bytes : null }, left.signal)
  const body = reply.kind === 'answer' ? reply.body : null
  response.writeHead(body ? 200 : 204, {
    'Content-Type': 'application/octet-stream',
    [HEAD_HEADER]: encodeURIComponent(JSON.stringify({ ...reply, body: null })),
  })
  response.flushHeaders()
  if (body) await pipeline(body, response)
  else response.end()
}

/** Takes the calls that a test in a browser has intercepted, whatever origin they were meant for. */
export function browserRelay(mocks: Middleware): Middleware {
  return (request, response, next) => {
    if (request.url === RELAY_PATH) relay(mocks, request, response).catch(() => response.destroy())
    else next?.()
  }
}
