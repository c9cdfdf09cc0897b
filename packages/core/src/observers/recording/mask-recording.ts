import { toBase64, toBytes } from '../../base/bytes.ts'
import { isRecord } from '../../base/field-rules.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { maskBody, maskBytes, maskHeader } from '../secrets/http-parts.ts'
import type { Masker } from '../secrets/masker.ts'
import { headersToStore, varyOf } from './caller.ts'
import type { RecordedResponse, Recording, StoredRequest } from './recording.ts'

/** They are digests of the body, against which a guess at its secret could be checked. */
const BODY_DIGESTS = ['etag', 'content-md5', 'digest', 'content-digest', 'repr-digest']

function maskSentBody(masker: Masker, { pathname, body, bodyType }: StoredRequest): unknown {
  if (typeof body === 'string') return maskBody(masker, body, undefined, true)
  // Bytes are stored by their digest, against which a guess at the password in them could be checked.
  const holdsPassword =
    isRecord(body) &&
    'sha256' in body &&
    /(?:log.?in|sign.?(?:in|up)|password|register)[^/]*$/i.test(pathname)
  const isParameter = bodyKindOf(bodyType) === 'form'
  return masker.value(holdsPassword ? { password: body.sha256 } : body, {
    name: '',
    isSent: true,
    isParameter,
  })
}

export function maskRequest(masker: Masker, request: StoredRequest): StoredRequest {
  const headers = Object.entries(request.headers ?? {}).map(([name, value]): [string, string] => [
    name,
    maskHeader(masker, name, value, true),
  ])
  return {
    ...request,
    pathname: masker.path(request.pathname),
    query: masker.value(request.query, {
      name: '',
      isSent: true,
      isParameter: true,
    }) as StoredRequest['query'],
    body: maskSentBody(masker, request),
    headers: Object.fromEntries(headers),
  }
}

export function maskResponse(masker: Masker, response: RecordedResponse): RecordedResponse {
  const { json, text, base64 } = response
  const type = response.headers['content-type']?.toString()
  const lines = Object.entries(response.headers).map(([name, value]): [string, string | string[]] => {
    const mask = (line: string): string => maskHeader(masker, name, line, false)
    return [name, Array.isArray(value) ? value.map(mask) : mask(value)]
  })
  const masked = { ...response, headers: Object.fromEntries(lines) }
  if (json !== undefined) masked.json = masker.value(json, { name: '', isSent: false })
  else if (text) masked.text = maskBody(masker, text, type, false)
  else if (base64) masked.base64 = toBase64(maskBytes(masker, toBytes(base64, 'base64'), type))
  if (masked.json !== json || masked.text !== text || masked.base64 !== base64)
    for (const name of BODY_DIGESTS) delete masked.headers[name]
  return masked
}

/** As it may be written to a file. */
export function maskRecording<Given extends Recording>(masker: Masker, recording: Given): Given {
  const request = maskRequest(masker, recording.request)
  const responses = recording.responses.map((response) => maskResponse(masker, response))
  return {
    ...recording,
    request: { ...request, headers: headersToStore(request.headers!, varyOf(responses)) },
    responses,
  }
}
