import { textIfAny, toBase64 } from '../../../base/bytes.ts'
import { toList } from '../../../base/field-rules.ts'
import { parseExactJson } from '../../../base/json/exact-json.ts'
import { isNestedTooDeeply } from '../../../base/json/nesting.ts'
import { REDACTED } from '../../recording/redact-text.ts'
import type { Credentials } from '../credentials.ts'
import { responseBodyOf, summaryOf, wholeResponseOf } from '../describe-visit.ts'
import { JOURNAL } from '../journal-keeper.ts'
import type { Visit } from '../journal.ts'
import type { ControlParts } from '../routes.ts'
import { isEventStream } from '../sent-headers.ts'
import { hasLiteral, stringLiteral, valueLiteral } from './js-literal.ts'

/** What apps read from an answer. The rest describes one transfer, or the backend's own set-up. */
const APP_HEADER =
  /^(?:location|link|content-(?:disposition|language|range)|retry-after|www-authenticate|hx-.*|(?:x-)?(?:wp-)?(?:total|pagination|page|per-page|next|prev|has-more|count).*)$/

/** A mock's fields that make its answer, each as source text. */
export type Fields = string[]

function jsonLiteral(text: string): string | undefined {
  try {
    const value = parseExactJson(text)
    const isPlain =
      typeof value === 'object' && value !== null && !isNestedTooDeeply(value) && hasLiteral(value)
    return isPlain ? valueLiteral(value) : undefined
  } catch {
    return undefined
  }
}

/** Nobody wants a mock of the 404, the fallback page or the proxy's error that came of having none. */
function isRealAnswer(visit: Visit, parts: ControlParts): boolean {
  const { source, status } = summaryOf(visit, parts)
  if (status === null || source === 'none' || [101, 206, 304].includes(status)) return false
  if (visit.duration === null && !isEventStream(visit.responseHeaders)) return false
  if (source !== 'backend') return true
  const body = responseBodyOf(visit, parts)
  const isPage =
    /^\s*<(?:!doctype )?html|<script type="module" src="[^"]*\/@vite\/client">/i.test(body?.text ?? '') &&
    !visit.requestHeaders.accept?.includes('html')
  return !(
    status === 404 ||
    status === 502 ||
    status === 504 ||
    (status >= 500 && !body) ||
    (status === 200 && isPage)
  )
}

/** The request whose answer the caller got. After a 304 that is an earlier one, from the browser's cache. */
export function answeredVisit(visit: Visit, parts: ControlParts): Visit | undefined {
  const isOriginal = (other: Visit): boolean =>
    other.id < visit.id && other.status === 200 && other.url === visit.url && other.method === visit.method
  const answered = visit.status === 304 ? parts.states.current.of(JOURNAL).list().findLast(isOriginal) : visit
  return answered && isRealAnswer(answered, parts) ? answered : undefined
}

function headerFields({ responseHeaders }: Visit, credentials: Credentials): Fields {
  if (responseHeaders['set-cookie']) credentials.found.add('the cookies')
  const exposed = String(responseHeaders['access-control-expose-headers'] ?? '')
    .toLowerCase()
    .split(/\s*,\s*/)
  const kept = Object.entries(responseHeaders)
    .filter(([name]) => APP_HEADER.test(name) || (exposed.includes(name) && /^x-(?!mock-)/.test(name)))
    .map(([name, value]) => [name, credentials.header(name, toList(value).join(', '))])
    .filter(([, value]) => value !== REDACTED)
  return kept.length > 0 ? [`headers: ${valueLiteral(Object.fromEntries(kept))}`] : []
}

function bodyFields(visit: Visit, credentials: Credentials, parts: ControlParts): Fields {
  const bytes = wholeResponseOf(visit, parts)
  const isOpen = visit.duration === null
  if (visit.method === 'HEAD' || (bytes?.length === 0 && !isOpen)) return []
  const written = String(visit.responseHeaders['content-type'] ?? 'text/plain')
  const type = written.replace(/;\s*charset="?utf-8"?/i, '').trim()
  const fields = type === 'application/json' ? [] : [`type: ${stringLiteral(type)}`]
  if (!bytes) {
    credentials.found.add('the body, which was too large to keep')
    return [...fields, "body: ''"]
  }
  const whole = textIfAny(bytes)
  if (whole === undefined) return [...fields, `body: Buffer.from('${toBase64(bytes)}', 'base64')`]
  const text = credentials.answer(whole)
  // A stream that ended would be opened again and again.
  if (isOpen)
    return [...fields, `response(_request, response) {\n    response.write(${stringLiteral(text)})\n  }`]
  return [...fields, `body: ${(/[/+]json$/i.test(type) && jsonLiteral(text)) || stringLiteral(text)}`]
}

export function httpAnswer(visit: Visit, credentials: Credentials, parts: ControlParts): Fields {
  return [
    ...(visit.status === 200 ? [] : [`status: ${visit.status}`]),
    ...headerFields(visit, credentials),
    ...bodyFields(visit, credentials, parts),
  ]
}

export function rpcAnswer(visit: Visit, credentials: Credentials, parts: ControlParts): Fields {
  const { code, name, message } = visit.callStatus!
  const body = responseBodyOf(visit, parts)
  if (body?.isTruncated) credentials.found.add('the body, which was too large to keep')
  const text = body && !body.isTruncated && credentials.answer(body.text)
  return [
    ...(text ? [`body: ${jsonLiteral(text) ?? stringLiteral(text)}`] : []),
    ...(code === 0 ? [] : [`code: ${stringLiteral(name)}`]),
    ...(message ? [`message: ${stringLiteral(credentials.answer(message))}`] : []),
  ]
}
