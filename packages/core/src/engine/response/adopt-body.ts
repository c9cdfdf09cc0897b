import { toText } from '../../base/bytes.ts'
import { isJsonDocument } from '../../base/json/is-json.ts'
import type { HttpResponse } from '../../model/http.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { mediaTypeOf } from '../request/body-kind.ts'
import { bytesOf, isBytes, tagOf } from './body-value.ts'
import { mayOfferRanges, SizedBody } from './byte-ranges.ts'
import { Reply } from './reply.ts'
import { BYTES_TYPE, headerEntries, JSON_TYPE, setHeaders, setStatus, TEXT_TYPE } from './response-head.ts'

function namesIn(headers: object): string[] {
  return headerEntries(headers).map(([name]) => name.toLowerCase())
}

function unwrap({ status, headers, body }: Reply, response: HttpResponse): unknown {
  if (status !== undefined) response.statusCode = status
  const exposed = response.getHeader('Access-Control-Expose-Headers')
  setHeaders(response, headers)
  if (headers['Content-Type'] === '') response.removeHeader('Content-Type')
  if (exposed && 'Access-Control-Expose-Headers' in headers)
    response.appendHeader('Access-Control-Expose-Headers', String(exposed))
  return body
}

function adoptResponse(
  fetched: Response,
  response: HttpResponse,
  definition: MockHttpItem,
  own: object,
): unknown {
  if (definition.status == null)
    setStatus(response, fetched.status, definition.statusText ?? fetched.statusText)
  const headers = new Headers(fetched.headers)
  // `fetch` has already decompressed what it got.
  if (fetched.url !== '' && headers.has('content-encoding'))
    for (const name of ['content-encoding', 'content-length']) headers.delete(name)
  for (const name of namesIn(own)) if (name !== 'set-cookie') headers.delete(name)
  if (definition.type) headers.delete('content-type')
  setHeaders(response, headers)
  // A `Response` that is not made by a function serves every request, so it must stay unread.
  return (fetched === definition.body ? fetched.clone() : fetched).body ?? undefined
}

async function encodeForm(
  form: FormData,
  response: HttpResponse,
  ownType: string | undefined,
): Promise<ArrayBuffer> {
  const encoded = new Response(form)
  const type = encoded.headers.get('content-type')!
  // Whatever kind of multipart the mock calls it, it cannot be read without this boundary.
  if (ownType === undefined || /^multipart\//i.test(ownType))
    response.setHeader('Content-Type', type.replace(/^[^;]+/, mediaTypeOf(ownType ?? type)))
  return encoded.arrayBuffer()
}

function ownTypeOf(response: HttpResponse, definition: MockHttpItem, own: object): string | undefined {
  const type = String(response.getHeader('Content-Type'))
  return definition.type || type !== JSON_TYPE || namesIn(own).includes('content-type') ? type : undefined
}

/** Such as a JSON file that was read with no encoding, or one that is sent compressed. */
function mayBeJson(response: HttpResponse, body: ArrayBufferView | ArrayBuffer): boolean {
  return response.hasHeader('Content-Encoding') || /^\s*[[{"]/.test(toText(bytesOf(body).slice(0, 64)))
}

function offerRanges<Body>(response: HttpResponse, body: Body): Body {
  if (mayOfferRanges(response) && !response.hasHeader('Accept-Ranges'))
    response.setHeader('Accept-Ranges', 'bytes')
  return body
}

/**
 * Takes over the status and headers that a value brings, except where the mock has its `own`. Gives what is
 * left to send, or a promise of it.
 */
export function adoptBody(
  response: HttpResponse,
  value: unknown,
  definition: MockHttpItem,
  own: object,
): unknown {
  const body = value instanceof Reply ? unwrap(value, response) : value
  const isTyped = (): boolean =>
    ownTypeOf(response, definition, own) !== undefined ||
    (value instanceof Reply && namesIn(value.headers).includes('content-type'))
  if (typeof body === 'string' && !isTyped() && !isJsonDocument(body))
    response.setHeader('Content-Type', TEXT_TYPE)
  if (isBytes(body) && !isTyped() && !mayBeJson(response, body))
    response.setHeader('Content-Type', BYTES_TYPE)
  if (typeof body !== 'object' || body === null) return body
  if (isBytes(body) || body instanceof SizedBody) return offerRanges(response, body)
  const imply = (type: string): void => {
    if (type && !ownTypeOf(response, definition, own)) response.setHeader('Content-Type', type)
  }
  switch (tagOf(body)) {
    case 'Response':
      return adoptResponse(body as Response, response, definition, own)
    case 'FormData':
      return encodeForm(body as FormData, response, ownTypeOf(response, definition, own))
    case 'URLSearchParams':
      imply('application/x-www-form-urlencoded;charset=UTF-8')
      return (body as URLSearchParams).toString()
    case 'Blob':
    case 'File':
      imply((body as Blob).type)
      return offerRanges(response, SizedBody.of(body as Blob))
    default:
      return body
  }
}
