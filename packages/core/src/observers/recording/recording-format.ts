import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { formatJson } from '../../base/json/format-json.ts'
import { toBytes } from '../../base/bytes.ts'
import { onceForEach } from '../../base/once-for-each.ts'
import { isRecord } from '../../base/field-rules.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { standInsOf } from '../secrets/stand-in.ts'
import { storedHeaders, type RecordedResponse, type Recording } from './recording.ts'

/**
 * Version 1 has one `response`, and version 2 a list of `responses`. Version 3 has either, and adds stand-ins,
 * the request's headers and a form's indexes. A file gets the lowest version that can say what it holds.
 */
const LATEST_VERSION = 3

function holdsList(value: unknown): boolean {
  return Array.isArray(value) || (isRecord(value) && Object.values(value).some(holdsList))
}

function versionOf({ request, responses, issued, lacksIndexes }: Recording): number {
  const isNewForm = !lacksIndexes && bodyKindOf(request.bodyType) === 'form' && holdsList(request.body)
  if (request.headers || issued || isNewForm || standInsOf(JSON.stringify(request)).length > 0) return 3
  return responses.length > 1 ? 2 : 1
}

const [OPEN_STEPS, CLOSE_STEPS] = ['\n  "responses": [', '\n  ]']
const COMMA = toBytes(',')

/** A step as it stands in its file, at that depth. */
const formatStep = onceForEach((step: RecordedResponse) =>
  toBytes(formatJson({ responses: [step] })!.slice(`{${OPEN_STEPS}`.length, -`${CLOSE_STEPS}\n}`.length)),
)

/** A file's bytes, in parts. Each step of a sequence is a part, which is formatted only once. */
export function formatRecording(recording: Recording): Uint8Array[] {
  const { recordedAt, request, responses, anyBody, issued } = recording
  const version = versionOf(recording)
  const answers = responses.length > 1 ? { responses: [] } : { response: responses[0] }
  const lacksIndexes = (version === 3 && recording.lacksIndexes) || undefined
  const file = { version, recordedAt, request, ...answers, anyBody, issued, lacksIndexes }
  const [head, tail] = `${formatJson(file)}\n`.split(`${OPEN_STEPS}]`)
  if (tail === undefined) return [toBytes(head)]
  const steps = responses.flatMap((step) => [COMMA, formatStep(step)]).slice(1)
  return [toBytes(head + OPEN_STEPS), ...steps, toBytes(CLOSE_STEPS + tail)]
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
  if (version === 1 || (version === 3 && responses === undefined)) {
    if (response === undefined && responses !== undefined)
      throw new Error('its "responses" need "version": 2')
    return [checkResponse(response, 'response', method)]
  }
  if (!Array.isArray(responses) || responses.length === 0 || response !== undefined)
    throw new Error(`version ${String(version)} needs a list of "responses", and no "response"`)
  return responses.map((step, index) => checkResponse(step, `responses[${index}]`, method))
}

function checkTexts(value: unknown, place: string): Record<string, string> | undefined {
  if (value === undefined) return undefined
  if (!isRecord(value) || Object.values(value).some((text) => typeof text !== 'string'))
    throw new Error(`its "${place}" must be an object of strings`)
  return Object.fromEntries(Object.entries(value).map(([name, text]) => [name.toLowerCase(), text as string]))
}

/** Checks a file of our own format, which may have been edited by hand. */
export function checkRecording(value: Record<string, unknown>): Recording {
  const { version, recordedAt, request, anyBody, issued, lacksIndexes } = value
  if (typeof version === 'number' && version > LATEST_VERSION) {
    throw new Error(`it has format version ${version}, which needs a newer Mockdock`)
  }
  if (version !== 1 && version !== 2 && version !== 3) throw new Error('its "version" must be 1, 2 or 3')
  if (!isRecord(request) || typeof request.method !== 'string' || typeof request.pathname !== 'string') {
    throw new Error('its "request" needs a "method" and a "pathname"')
  }
  if (!/^[a-z-]+$/i.test(request.method)) throw new Error('its "request.method" must be one such as "GET"')
  if (!request.pathname.startsWith('/')) throw new Error('its "request.pathname" must start with "/"')
  const { body } = request
  const query = request.query ?? {}
  if (!isRecord(query)) throw new Error('its "request.query" must be an object')
  const headers = version === 3 ? checkTexts(request.headers, 'request.headers') : undefined
  const isOldForm =
    version < 3 &&
    bodyKindOf(String(request.bodyType)) === 'form' &&
    isRecord(body) &&
    Object.values(body).some((field) => typeof field === 'object')
  return {
    recordedAt,
    issued: checkTexts(issued, 'issued'),
    // Such a body is described as text today, but earlier files hold it parsed.
    request: {
      bodyType: '',
      ...request,
      query,
      headers,
      ...(isNestedTooDeeply(body) && { body: JSON.stringify(body) }),
    },
    responses: checkResponses(value, request.method),
    ...(anyBody === true && { anyBody }),
    ...((isOldForm || lacksIndexes === true) && { lacksIndexes: true }),
  } as Recording
}
