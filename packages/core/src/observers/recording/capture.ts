import { joinBytes } from '../../base/bytes.ts'
import type { Platform } from '../../engine/platform.ts'
import { onBackendResponse } from '../../engine/response/hold-response.ts'
import type { HttpResponse } from '../../model/http.ts'
import { storedBody } from './recorded-body.ts'
import { BODY_LIMIT, storedHeaders, type RecordedResponse } from './recording.ts'

export interface CaptureHooks {
  onCaptured(response: RecordedResponse): void
  onSkipped(reason: string): void
}

/** Listens beside the proxy, so the client gets the same bytes at the same pace. */
export function captureResponse(
  response: HttpResponse,
  decompress: Platform['decompress'],
  hooks: CaptureHooks,
): void {
  const { method = 'GET' } = response.req
  onBackendResponse(response, (upstream) => {
    const { statusCode: status = 200, statusMessage: statusText, headers: sent } = upstream
    if (status === 304 || status === 206) return hooks.onSkipped(`a ${status} is not a whole response`)
    if (sent['content-type']?.startsWith('text/event-stream')) return hooks.onSkipped('it is an event stream')
    // The values are the client's, since the proxy may have rewritten a cookie's domain or a location.
    const headers = storedHeaders(
      Object.keys(sent).map((name) => [name, response.getHeader(name)]),
      method,
    )
    const chunks: Uint8Array[] = []
    let size = 0

    const finish = (): void => {
      if (!upstream.complete) return
      if (method === 'HEAD') return hooks.onCaptured({ status, statusText, headers })
      const raw = joinBytes(chunks)
      let bytes: Uint8Array | undefined
      try {
        bytes = decompress(raw, sent['content-encoding'], BODY_LIMIT)
      } catch {
        return hooks.onSkipped('it does not decompress to 10 MB or less')
      }
      if (bytes) delete headers['content-encoding']
      hooks.onCaptured({ status, statusText, headers, ...storedBody(bytes ?? raw) })
    }
    const collect = (chunk: Uint8Array): void => {
      size += chunk.length
      if (size <= BODY_LIMIT) return void chunks.push(chunk)
      chunks.length = 0
      upstream.off('data', collect).off('end', finish)
      hooks.onSkipped('its body is over 10 MB')
    }
    upstream.once('close', () => upstream.complete || size > BODY_LIMIT || hooks.onSkipped('it was cut off'))
    // Ahead of the proxy's own listener, so that the file is there by the time the response ends.
    upstream.on('data', collect).prependOnceListener('end', finish)
  })
}
