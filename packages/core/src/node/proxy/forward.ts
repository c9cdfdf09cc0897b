import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { hasBody } from '../../engine/request/request-head.ts'
import { bytesParsedEarlier, READ_EARLIER } from '../body/parsed-earlier.ts'
import { endToEnd, openRequest, unreachable } from './target.ts'

export interface Forwarding {
  target: URL
  /** With its query. It is added to the target's. */
  path: string
  /** Sent as well as the request's own, which they replace. Names are in lower case. */
  headers?: OutgoingHttpHeaders
  /** Whether the target's certificate is checked. Default `true`. */
  secure?: boolean | undefined
  /** Sets the response's status and headers from the target's. */
  copyHead: (upstream: IncomingMessage) => void
  /** The reason reads on from the target's name. A client that leaves is no fault. */
  onFault: (reason: string) => void
}

/** Streams a request to another server, and its answer back. */
export function forward(
  request: IncomingMessage,
  response: ServerResponse,
  { target, path, headers, secure, copyHead, onFault }: Forwarding,
): void {
  if (response.destroyed) return
  const forwarded = endToEnd(request.headers)
  const isRead = request.readableEnded && hasBody(request)
  const bytes = isRead ? bytesParsedEarlier(request) : undefined
  if (isRead && !bytes) return onFault(`was not asked, since ${READ_EARLIER}`)
  if (bytes) {
    forwarded['content-length'] = String(bytes.length)
    // A parser decompresses.
    delete forwarded['content-encoding']
  }
  const isChunked = hasBody(request) && forwarded['content-length'] === undefined
  const outgoing = openRequest(
    target,
    request.method,
    path,
    {
      ...forwarded,
      ...(isChunked && { 'transfer-encoding': 'chunked' }),
      ...headers,
    },
    secure,
  )
  let isAnswered = false
  let isOver = false
  const fail = (reason: string): void => {
    if (isOver) return
    isOver = true
    outgoing.destroy()
    onFault(reason)
  }

  // A target may answer, and hang up, before it has read the whole body. That answer stands.
  outgoing.on('error', (error) => isAnswered || fail(unreachable(error)))
  outgoing.on('response', (upstream) => {
    // Node reads such a status, but throws on writing it.
    if (upstream.statusCode! < 200) return fail(`answered with the status ${upstream.statusCode}`)
    isAnswered = true
    copyHead(upstream)
    upstream.pipe(response)
    // In place of the listener that would blame a mock's code.
    upstream.removeAllListeners('error').on('error', () => fail('cut its response short'))
  })
  outgoing.on('close', () => {
    if (!isAnswered) fail('gave no answer')
    // The client cannot finish sending, or use its connection again, until the rest is read.
    request.unpipe(outgoing).resume()
  })
  response.once('close', () => {
    isOver = true
    outgoing.destroy()
  })
  if (bytes) outgoing.end(bytes)
  else request.pipe(outgoing)
}
