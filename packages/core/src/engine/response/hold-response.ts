import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import { byteLength, joinBytes, toBytes } from '../../base/bytes.ts'
import type { HttpResponse } from '../../model/http.ts'
import { setHeaders } from './response-head.ts'

/** Every host's proxy pipes the backend's response to the client. Its own error page is written directly. */
export function onBackendResponse(
  response: HttpResponse,
  listener: (upstream: IncomingMessage) => void,
): void {
  response.on('pipe', (source: Partial<IncomingMessage>) => {
    if (typeof source.statusCode === 'number' && source.headers) listener(source as IncomingMessage)
  })
}

export interface Holder {
  /** Asked once, when the status and headers are known. With `false` the response goes out untouched. */
  wants(fromBackend: boolean): boolean
  /** Past this many bytes the response is let go as it is. */
  limit: number
  /** Gets the whole body. It may change the status and headers, and must then call `send`. */
  onHeld(body: Uint8Array, send: (body: Uint8Array | string) => void): void
}

type Method = (...args: unknown[]) => unknown

/**
 * Keeps what the host writes from reaching the client, so that it can be replaced. The wrappers stay in
 * place afterwards, since later middleware may have wrapped them in turn.
 */
export function holdResponse(response: HttpResponse, holder: Holder): void {
  const target = response as unknown as Record<'writeHead' | 'write' | 'end' | 'flushHeaders', Method>
  const [writeHead, write, end, flushHeaders] = (['writeHead', 'write', 'end', 'flushHeaders'] as const).map(
    (name) => target[name].bind(response),
  ) as [Method, Method, Method, Method]
  let state: 'undecided' | 'passing' | 'holding' | 'held' = 'undecided'
  let fromBackend = false
  const chunks: Uint8Array[] = []
  let size = 0
  onBackendResponse(response, () => (fromBackend = true))

  const isPassing = (): boolean => {
    if (state === 'undecided') state = holder.wants(fromBackend) ? 'holding' : 'passing'
    return state === 'passing'
  }
  const release = (): void => {
    state = 'passing'
    writeHead(response.statusCode)
  }
  const keep = ([chunk, encoding, callback]: unknown[]): void => {
    // A copy, since the writer may use its buffer again.
    if (state === 'holding') size += chunks[chunks.push(new Uint8Array(toBytes(chunk, encoding))) - 1]!.length
    const done = [chunk, encoding, callback].find((argument) => typeof argument === 'function')
    if (done) queueMicrotask(done as Method)
  }

  target.writeHead = (status, ...rest) => {
    if (state === 'undecided') {
      response.statusCode = status as number
      const headers = rest.find((argument) => typeof argument === 'object' && !Array.isArray(argument))
      if (!isPassing()) setHeaders(response, headers as OutgoingHttpHeaders | undefined)
    }
    return isPassing() ? writeHead(status, ...rest) : response
  }
  target.flushHeaders = () => isPassing() && flushHeaders()
  target.write = (...args) => {
    if (isPassing()) return write(...args)
    keep(args)
    if (state !== 'holding' || size <= holder.limit) return true
    release()
    return write(joinBytes(chunks.splice(0)))
  }
  target.end = (...args) => {
    if (isPassing()) return end(...args)
    keep(args)
    if (state === 'held') return response
    state = 'held'
    holder.onHeld(joinBytes(chunks.splice(0)), (body) => {
      response.removeHeader('Transfer-Encoding')
      if (response.req.method !== 'HEAD' || body.length > 0)
        response.setHeader('Content-Length', byteLength(body))
      release()
      end(body)
    })
    return response
  }
}
