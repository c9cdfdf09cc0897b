import type { IncomingHttpHeaders } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import { hasClientLeft } from '../../../engine/response/send-stream.ts'
import type { HttpResponse } from '../../../model/http.ts'
import { RPC_CODES } from '../define-rpc.ts'

/** Escaped, a character takes up to 9 bytes, and clients refuse trailers of over 8 KiB. */
const MAX_MESSAGE = 800

/** Native gRPC, and not gRPC-Web. */
export function isGrpc({ headers }: { headers: IncomingHttpHeaders }): boolean {
  return /^application\/grpc(?:$|[+;\s])/i.test(headers['content-type'] ?? '')
}

/** Sends the head as the whole answer, which is how gRPC says that a call never began. */
export function sendHeadAlone(response: Http2ServerResponse): void {
  response.stream.respond({ ...response.getHeaders(), ':status': response.statusCode }, { endStream: true })
}

/** Ends a call with a status, whether or not its answer has begun. */
export function endCall(
  response: Http2ServerResponse,
  code: (typeof RPC_CODES)[number],
  message: string,
): void {
  if (response.writableEnded || hasClientLeft(response as unknown as HttpResponse)) return
  const status = {
    'grpc-status': RPC_CODES.indexOf(code),
    'grpc-message': message
      .slice(0, MAX_MESSAGE)
      .replace(/[^ -$&-~]+/g, (text) =>
        Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
      ),
  }
  if (response.headersSent) {
    response.addTrailers(status)
    return void response.end()
  }
  response.statusCode = 200
  response.setHeader('content-type', 'application/grpc')
  for (const [name, value] of Object.entries(status)) response.setHeader(name, value)
  sendHeadAlone(response)
}
