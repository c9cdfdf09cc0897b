import { describeBody } from './describe-request.ts'
import { storedBody } from '../../observers/recording/recorded-body.ts'
import {
  isWholeAnswer,
  storedHeaders,
  type RecordedResponse,
  type Recording,
} from '../../observers/recording/recording.ts'

/** As vite-plugin-mock-dev-server stores it. */
export interface PeerEntry {
  meta?: { timestamp?: number }
  req: {
    method: string
    pathname: string
    query?: Record<string, unknown>
    bodyType?: string
    body?: unknown
  }
  res: { status: number; statusText?: string; headers?: Record<string, string>; body?: string }
}

function peerResponse(
  { status, statusText, headers: given = {}, body = '' }: PeerEntry['res'],
  method: string,
): RecordedResponse {
  const headers = storedHeaders(Object.entries(given), method)
  const isText = /text|json|xml/.test(String(headers['content-type']))
  if (isText || headers['content-encoding'] === '') delete headers['content-encoding']
  // It joins cookies with commas, which their dates hold too.
  const cookies = headers['set-cookie']
  if (typeof cookies === 'string') headers['set-cookie'] = cookies.split(/,\s*(?=[^\s;,=]+=)/)
  return { status, statusText, headers, ...storedBody(Buffer.from(body, isText ? 'utf8' : 'base64')) }
}

/** It keeps nothing of a type that it cannot parse, reads bytes as UTF-8, and drops or renames uploaded files. */
function hasLostBody({ bodyType = '', body }: PeerEntry['req']): boolean {
  if (body == null) return bodyType !== ''
  if (typeof body === 'string') return body.includes('\uFFFD')
  const isTextField = (field: unknown): boolean =>
    Array.isArray(field) && field.every((value) => typeof value === 'string')
  const fields = Object.values(body)
  return bodyType.startsWith('multipart/') && !(fields.length > 0 && fields.every(isTextField))
}

export async function fromPeer({ meta, req, res }: PeerEntry): Promise<Recording | 'unanswered'> {
  if (!isWholeAnswer(Number(res.status))) return 'unanswered'
  const { method, pathname, query = {}, bodyType = '' } = req
  const anyBody = hasLostBody(req)
  const body = typeof req.body === 'string' ? await describeBody(Buffer.from(req.body), bodyType) : req.body
  return {
    recordedAt: meta?.timestamp ? new Date(meta.timestamp).toISOString() : undefined,
    request: {
      method: method.toUpperCase(),
      pathname: pathname.replaceAll('%', '%25'),
      query,
      bodyType,
      body: anyBody ? undefined : (body ?? undefined),
    },
    responses: [peerResponse(res, method)],
    ...(anyBody && { anyBody }),
    ...(bodyType.includes('urlencoded') && { lacksIndexes: true }),
  }
}
