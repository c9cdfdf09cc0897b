import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { formatJson } from '../../base/json/format-json.ts'
import { isRecord } from '../../base/field-rules.ts'
import { storedHeaders, type RecordedResponse, type Recording } from './recording.ts'

/** Version 1 has one `response`. Version 2 has a list of `responses`, and is written only for a sequence. */
const LATEST_VERSION = 2

export function formatRecording({ recordedAt, request, responses, anyBody }: Recording): string {
  const file =
    responses.length > 1
      ? { version: 2, recordedAt, request, responses, anyBody }
      : { version: 1, recordedAt, request, response: responses[0], anyBody }
  return `${formatJson(file)}\n`
}

export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name)
}

function isStatus(status: unknown): boolean {
  return (
    (typeof status === 'number' || typeof status === 'string') && /^[2-9]\d\d$/.test(String(Number(status)))
  )
}

function checkResponse(response: unknown, place: string, method: string): RecordedResponse {
  if (!isRecord(response) || !isStatus(response.status)) throw new Error(`its "${place}" needs a "status"`)
  if ('body' in response) throw new Error(`its "${place}.body" must be named "json", "text" or "base64"`)
  if (['json', 'text', 'base64'].filter((field) => response[field] !== undefined).length > 1) {
    throw new Error(`its "${place}" may have only one of "json", "text" and "base64"`)
  }
  for (const field of ['statusText', 'text', 'base64']) {
    if (typeof (response[field] ?? '') !== 'string')
      throw new Error(`its "${place}.${field}" must be a string`)
  }
  // Node would decode what it can of it, and say nothing.
  if (/[^\w\s+/=-]/.test((response.base64 as string | undefined) ?? ''))
    throw new Error(`its "${place}.base64" is not base64`)
  const given = response.headers ?? {}
  if (!isRecord(given)) throw new Error(`its "${place}.headers" must be an object`)
  const headers = storedHeaders(Object.entries(given), method)
  const odd = Object.keys(headers).find((name) => !isHeaderName(name))
  if (odd !== undefined)
    throw new Error(`its "${place}.headers" has ${JSON.stringify(odd)}, which is not a header name`)
  return { ...response, status: Number(response.status), headers }
}

function checkResponses(
  { version, response, responses }: Record<string, unknown>,
  method: string,
): RecordedResponse[] {
  if (version === 1) {
    if (response === undefined && responses !== undefined)
      throw new Error('its "responses" need "version": 2')
    return [checkResponse(response, 'response', method)]
  }
  if (!Array.isArray(responses) || responses.length === 0 || response !== undefined)
    throw new Error('version 2 needs a list of "responses", and no "response"')
  return responses.map((step, index) => checkResponse(step, `responses[${index}]`, method))
}

/** Checks a file of our own format, which may have been edited by hand. */
export function checkRecording(value: Record<string, unknown>): Recording {
  const { version, recordedAt, request, anyBody } = value
  if (typeof version === 'number' && version > LATEST_VERSION) {
    throw new Error(`it has format version ${version}, which needs a newer Mockdock`)
  }
  if (version !== 1 && version !== 2) throw new Error('its "version" must be 1, or 2 for a sequence')
  if (!isRecord(request) || typeof request.method !== 'string' || typeof request.pathname !== 'string') {
    throw new Error('its "request" needs a "method" and a "pathname"')
  }
  if (!/^[a-z-]+$/i.test(request.method)) throw new Error('its "request.method" must be one such as "GET"')
  if (!request.pathname.startsWith('/')) throw new Error('its "request.pathname" must start with "/"')
  const { body } = request
  const query = request.query ?? {}
  if (!isRecord(query)) throw new Error('its "request.query" must be an object')
  return {
    recordedAt,
    // Such a body is described as text today, but earlier files hold it parsed.
    request: {
      bodyType: '',
      ...request,
      query,
      ...(isNestedTooDeeply(body) && { body: JSON.stringify(body) }),
    },
    responses: checkResponses(value, request.method),
    ...(anyBody === true && { anyBody }),
  } as Recording
}
