import { byteLength } from '../../base/bytes.ts'
import { toList } from '../../base/field-rules.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { isAppCode, isPage, loadsApp, type HeaderOf } from './app-code.ts'
import { requestHeadersOf } from './caller.ts'
import { localCookie } from './har-cookies.ts'
import { headerBytes } from './header-bytes.ts'
import type { SkipReason } from './import-report.ts'
import { isHeaderName } from './recording-format.ts'
import { isWholeAnswer, storedHeaders, type RecordedResponse } from './recording.ts'

interface Named {
  name: string
  value?: string
}

/** A body is in `text`, or in a file beside the HAR. */
export interface HarBody {
  text?: string
  encoding?: string
  _file?: string
  _isBinary?: boolean
}

interface HarRequest {
  method: string
  url: string
  headers?: Named[]
  bodySize?: number
  postData?: HarBody & { mimeType?: string; params?: Named[] }
}

interface HarResponse {
  status?: number
  statusText?: string
  headers?: Named[]
  content?: HarBody & { size?: number; mimeType?: string }
}

export interface HarEntry {
  startedDateTime?: string
  _resourceType?: string
  request: HarRequest
  response?: HarResponse
}

/** An entry that can be replayed, with its bodies still as the HAR holds them. */
export interface HarExchange {
  sentHeaders: Record<string, string>
  sentType: string | undefined
  /** None if the request had a body that the HAR does not hold. */
  sent: HarBody | undefined
  head: RecordedResponse
  body: HarBody
  /** What the body was sent in. Browsers have undone it, and some proxies have not. */
  coding: string | undefined
}

/** Firefox saves no more of a body than this, unless it is told to. */
const FIREFOX_BODY_LIMIT = 2 ** 20

function headersOf(headers: Named[] | undefined): HeaderOf {
  return (wanted) => headers?.find(({ name }) => name.toLowerCase() === wanted)?.value?.toString()
}

/** A browser's log also holds the app itself, which must not be frozen. Only Chromium marks which is which. */
function isOfApp({ _resourceType: kind = '', request }: HarEntry, type: string): boolean {
  const header = headersOf(request.headers)
  if (/^(?:document|script|stylesheet|manifest)$/i.test(kind) || loadsApp(header)) return true
  if (!isAppCode(type) || !/^(?:GET|HEAD)$/i.test(request.method)) return false
  // A script may fetch the app's files too, as a service worker does.
  const path = new URL(request.url, 'http://localhost').pathname
  if (
    isPage(type) ? path === '/' || path.endsWith('/index.html') : /\.(?:[cm]?[jt]sx?|css|wasm)$/i.test(path)
  )
    return true
  // What is left may be a fragment of HTML, or JSON under an old label.
  const accept = header('accept')
  const isCall =
    /^(?:xhr|fetch)$/i.test(kind) ||
    header('sec-fetch-dest') === 'empty' ||
    header('x-requested-with') !== undefined ||
    (accept !== undefined && (isPage(type) ? !accept.startsWith('text/html') : accept.includes('json')))
  return !isCall
}

/** Chromium leaves `params` percent-encoded, and other tools decode them. */
function formText(params: Named[], length: number): string {
  const pairs = params.map(({ name, value }) => [name, String(value ?? '')] as [string, string])
  const joined = pairs.map((pair) => pair.join('=')).join('&')
  const mayBeEncoded = pairs.flat().every((text) => !/[^\w.~*!'()+%-]|%(?![\da-f]{2})/i.test(text))
  const isEncoded = mayBeEncoded && (length > 0 ? length === joined.length : joined.includes('%'))
  return isEncoded ? joined : String(new URLSearchParams(pairs))
}

function sentBody({
  method,
  headers,
  postData,
  bodySize = 0,
}: HarRequest): Pick<HarExchange, 'sent' | 'sentType'> {
  const header = headersOf(headers)
  const sentType = postData?.mimeType || header('content-type')
  const length = Number(header('content-length') ?? bodySize)
  // Browsers leave the files out of an upload, and read bytes as text.
  if (bodyKindOf(sentType) === 'multipart' || postData?.text?.includes('\uFFFD'))
    return { sentType, sent: undefined }
  if (postData?.text || postData?._file) return { sentType, sent: postData }
  if (postData?.params?.length)
    return {
      sentType: 'application/x-www-form-urlencoded',
      sent: { text: formText(postData.params, length) },
    }
  // A size of -1 is one that the tool did not learn.
  const mayHaveBody = length > 0 || (length < 0 && !/^(?:GET|HEAD|OPTIONS)$/i.test(method))
  return { sentType, sent: mayHaveBody ? undefined : {} }
}

/** A size above the text's is no proof, since people edit and clean these files. */
function isCutJson({ text, size = -1, encoding, mimeType }: NonNullable<HarResponse['content']>): boolean {
  if (!text || encoding || size <= byteLength(text) || bodyKindOf(mimeType) !== 'json') return false
  return /^\s*[[{]/.test(text) && !/[\]}]\s*$/.test(text)
}

function savedBody(method: string, status: number, { headers, content }: HarResponse): HarBody | SkipReason {
  const header = headersOf(headers)
  const { text, size = -1, _file } = content ?? {}
  if (method === 'HEAD' || status === 204 || status === 205) return status === 304 ? 'unsaved' : {}
  if (text?.length === FIREFOX_BODY_LIMIT && size > FIREFOX_BODY_LIMIT) return 'truncated'
  if (text || _file) return isCutJson(content!) ? 'truncated' : content!
  if (status === 304) return 'unsaved'
  // No browser keeps the body of a redirect that it follows.
  if (status >= 300 && status < 400 && header('location')) return {}
  const length = Number(header('content-length') ?? -1)
  // Some tools give a size of 0 to whatever they did not measure.
  const hadBody = header('transfer-encoding') || /^(?:image|font|audio|video)\//.test(content?.mimeType ?? '')
  const isEmpty = size <= 0 && length <= 0 && (length === 0 || text === '' || (size === 0 && !hadBody))
  return isEmpty ? {} : 'unsaved'
}

/** What an entry asked and answered, or why it cannot be replayed. Throws if it is malformed. */
export function readHarEntry(entry: HarEntry): HarExchange | SkipReason {
  const { request, response } = entry
  const method = request.method.toUpperCase()
  if (/^(?:websocket|eventsource)$/i.test(entry._resourceType ?? '') || !/^(?:https?:)?\//i.test(request.url))
    return 'notHttp'
  const status = Number(response?.status)
  if (!response || !(status === 304 || isWholeAnswer(status))) return 'unanswered'

  // Firefox joins repeated headers with line breaks.
  const lines = (response.headers ?? [])
    .filter(({ name }) => isHeaderName(name))
    .map(
      ({ name, value }) =>
        [
          name,
          String(value ?? '')
            .split(/\r?\n/)
            .map(headerBytes),
        ] as const,
    )
  const headers = storedHeaders(lines, method)
  // Chromium's word for none is `x-unknown`.
  const { mimeType } = response.content ?? {}
  if (mimeType?.includes('/')) headers['content-type'] ??= headerBytes(mimeType)
  if (isOfApp(entry, String(headers['content-type'] ?? ''))) return 'app'
  const body = savedBody(method, status, response)
  if (typeof body === 'string') return body
  const coding = headers['content-encoding']?.toString()
  if (method !== 'HEAD') delete headers['content-encoding']
  const cookies = toList(headers['set-cookie']).map((line) => localCookie(line, entry.startedDateTime))
  if (cookies.length > 0) headers['set-cookie'] = cookies.length === 1 ? cookies[0]! : cookies
  // The page got the cached body, as a 200.
  const line =
    status === 304 ? { status: 200, statusText: 'OK' } : { status, statusText: response.statusText }
  const sentHeaders = requestHeadersOf((request.headers ?? []).map(({ name, value }) => [name, value]))
  return { ...sentBody(request), sentHeaders, head: { ...line, headers }, body, coding }
}
