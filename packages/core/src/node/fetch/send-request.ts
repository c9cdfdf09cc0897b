import { once } from 'node:events'
import { request as nodeRequest, type ClientRequest } from 'node:http'
import type { Duplex } from 'node:stream'
import { isInspectorUrl } from '../inspector/inspector.ts'
import { CONNECTION_HEADERS } from './connection-headers.ts'

// A copy, since an import follows the patches of whatever intercepts calls later.
const openRequest = nodeRequest

function headersOf(request: Request, url: URL): Record<string, string> {
  const headers: Record<string, string> = { accept: '*/*', ...Object.fromEntries(request.headers) }
  for (const name of CONNECTION_HEADERS) delete headers[name]
  if (!request.body) delete headers['content-length']
  else if (!headers['content-length']) headers['transfer-encoding'] = 'chunked'
  headers.connection = 'keep-alive'
  headers.host = url.host
  // The inspector refuses names that DNS could have rebound, and no name is looked up here.
  if (isInspectorUrl(url.pathname)) {
    headers.host = 'localhost'
    if (headers.origin === url.origin) headers.origin = `${url.protocol}//localhost`
  }
  return headers
}

async function upload(body: ReadableStream<unknown>, outgoing: ClientRequest, socket: Duplex): Promise<void> {
  const reader = body.getReader()
  socket.once('close', () => void reader.cancel().catch(() => {}))
  Object.assign(outgoing, { strictContentLength: true })
  // A stream may be slow to start, so its head goes at once. `flushHeaders` would turn Latin-1 bytes into UTF-8.
  if (!outgoing.hasHeader('content-length')) outgoing.write(Buffer.alloc(0))
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const bytes = typeof piece.value === 'string' ? Buffer.from(piece.value) : piece.value
    if (!outgoing.write(bytes) && socket.writableNeedDrain) await once(socket, 'drain')
  }
  if (!socket.destroyed) outgoing.end()
}

/** Writes a web request to a socket as HTTP/1.1, no faster than the other end reads. */
export function sendRequest(
  request: Request,
  socket: Duplex,
  onFailure: (error: unknown) => void,
): ClientRequest {
  const url = new URL(request.url)
  const outgoing = openRequest({
    method: request.method,
    path: url.pathname + url.search,
    headers: headersOf(request, url),
    createConnection: () => socket,
  })
  outgoing.on('error', onFailure)
  const { body } = request
  if (body) outgoing.once('socket', () => void upload(body, outgoing, socket).catch(onFailure))
  else outgoing.end()
  return outgoing
}
