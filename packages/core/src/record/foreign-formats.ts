import { aStatus } from '../define/mock-rules.ts'
import { describeBody, describeRequest } from './describe-request.ts'
import { storedBody, storedHeaders, type RecordedResponse, type Recording } from './recording.ts'

interface Named {
  name: string
  value: string
}

export interface HarEntry {
  startedDateTime?: string
  _resourceType?: string
  request: { method: string; url: string; postData?: { mimeType?: string; text?: string; params?: Named[] } }
  response?: {
    status?: number
    statusText?: string
    headers?: Named[]
    content?: { size?: number; mimeType?: string; text?: string; encoding?: string }
  }
}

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

/** A browser's log also holds the app itself, which must not be frozen. */
const APP_RESOURCES = new Set(['document', 'script', 'stylesheet', 'websocket', 'eventsource'])

function isAnswer(status: unknown): status is number {
  return aStatus.accepts(status) && status !== 304 && status !== 206
}

export async function fromHar(entry: HarEntry): Promise<Recording | undefined> {
  const { request, response } = entry
  const { text, encoding, size = 0, mimeType } = response?.content ?? {}
  if (!response || !isAnswer(response.status) || (text === undefined && size > 0)) return undefined
  if (APP_RESOURCES.has(entry._resourceType ?? '') || !/^(?:https?:)?\//.test(request.url)) return undefined

  // Firefox joins repeated headers with line breaks.
  const headers = storedHeaders((response.headers ?? []).map(({ name, value }) => [name, value.split('\n')]))
  // The browser has decompressed the body, and has turned text into UTF-8.
  delete headers['content-encoding']
  const type = String(headers['content-type'] ?? mimeType ?? '')
  if (type)
    headers['content-type'] =
      encoding === 'base64' ? type : type.replace(/charset="?(?!utf-8)[\w-]+"?/i, 'charset=utf-8')

  const posted = request.postData
  const sent =
    posted?.text ??
    String(new URLSearchParams(posted?.params?.map(({ name, value }): [string, string] => [name, value])))
  return {
    recordedAt: entry.startedDateTime,
    request: await describeRequest(request.method, request.url, posted?.mimeType, Buffer.from(sent)),
    response: {
      status: response.status,
      statusText: response.statusText,
      headers,
      ...storedBody(Buffer.from(text ?? '', encoding === 'base64' ? 'base64' : 'utf8')),
    },
    // Browsers leave the files out of an upload.
    ...(posted?.mimeType?.startsWith('multipart/') && { anyBody: true }),
  }
}

function peerResponse({
  status,
  statusText,
  headers: given = {},
  body = '',
}: PeerEntry['res']): RecordedResponse {
  const headers = storedHeaders(Object.entries(given))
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

export async function fromPeer({ meta, req, res }: PeerEntry): Promise<Recording | undefined> {
  if (!isAnswer(res.status)) return undefined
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
    response: peerResponse(res),
    ...(anyBody && { anyBody }),
  }
}
