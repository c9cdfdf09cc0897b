import type { OutgoingHttpHeaders } from 'node:http'
import type { ClientHttp2Session, Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { unreachable } from '../../../node/proxy/target.ts'
import { sendHeadAlone } from './grpc-status.ts'

const END_STREAM = 1

export interface CallForwarding {
  session: ClientHttp2Session
  path: string
  /** Sent as well as the call's own, which they replace. Names are in lower case. */
  headers: OutgoingHttpHeaders
  /** The reason reads on from the target's name. A client that leaves is no fault. */
  onFault: (reason: string) => void
}

/** From the raw list, since Node joins the values of a repeated name, and gRPC keeps them apart. */
function metadataIn(raw: readonly string[]): Record<string, string | string[]> {
  const metadata: Record<string, string | string[]> = Object.create(null)
  for (let index = 0; index < raw.length; index += 2) {
    const [name, value] = [raw[index]!, raw[index + 1]!]
    if (name.startsWith(':') || name === 'host') continue
    metadata[name] = name in metadata ? [metadata[name]!, value].flat() : value
  }
  return metadata
}

function reasonOf(error: NodeJS.ErrnoException): string {
  const cause = (error.cause ?? error) as NodeJS.ErrnoException
  if (cause.code === 'ERR_HTTP2_STREAM_ERROR') return 'dropped the call'
  return /^ERR_HTTP2_ERROR$|NO_APPLICATION_PROTOCOL/.test(cause.code ?? '')
    ? 'does not speak HTTP/2, which native gRPC needs'
    : unreachable(cause)
}

/** Streams a native call to another server and its answer back, both at once. It throws on metadata that Node refuses. */
export function forwardCall(
  request: Http2ServerRequest,
  response: Http2ServerResponse,
  { session, path, headers, onFault }: CallForwarding,
): void {
  // Unlike `close()`, a signal does not first tell the target that the client's messages are complete.
  const cancel = new AbortController()
  const upstream = session.request(
    { ...metadataIn(request.rawHeaders), ...headers, ':method': 'POST', ':path': path },
    { signal: cancel.signal },
  )
  let isWhole = false
  let isOver = false
  const stopSending = (): void => void request.unpipe(upstream).resume()
  const fail = (reason: string): void => {
    if (isOver) return
    isOver = true
    upstream.unpipe(response)
    stopSending()
    cancel.abort()
    onFault(reason)
  }
  const relay = (send: () => void): void => {
    try {
      if (!isOver) send()
    } catch (error) {
      fail(`sent metadata that cannot be passed on (${(error as Error).message})`)
    }
  }
  const cutShort = (): void => fail(response.headersSent ? 'cut its answer short' : 'gave no answer')

  upstream.on('response', (head, flags, raw: string[] = []) =>
    relay(() => {
      response.statusCode = head[':status']!
      for (const [name, value] of Object.entries(metadataIn(raw))) response.setHeader(name, value)
      if (flags & END_STREAM) {
        sendHeadAlone(response)
        isOver = true
        return stopSending()
      }
      // What is no gRPC answer has no trailers. The client makes a code of its status.
      isWhole = response.statusCode !== 200
      response.writeHead(response.statusCode)
      upstream.pipe(response, { end: false })
    }),
  )
  upstream.on('trailers', (_trailers, _flags, raw: string[] = []) =>
    relay(() => {
      isWhole = true
      response.addTrailers(metadataIn(raw))
      stopSending()
    }),
  )
  upstream.on('end', () => {
    if (!isWhole || isOver) return
    isOver = true
    response.end()
  })
  upstream.on('error', (error) => (response.headersSent ? cutShort() : fail(reasonOf(error))))
  upstream.on('close', cutShort)
  // A target may end its side with no status, and wait for ours.
  upstream.on('end', () => setImmediate(cutShort))
  response.once('close', () => {
    isOver = true
    cancel.abort()
  })
  // A cancelled request ends too.
  request.on('end', () => request.aborted || upstream.end())
  request.pipe(upstream, { end: false })
}
