import { textIfAny, toBase64 } from '../../../base/bytes.ts'
import { toList } from '../../../base/field-rules.ts'
import { parseExactJson } from '../../../base/json/exact-json.ts'
import { isNestedTooDeeply } from '../../../base/json/nesting.ts'
import { Code, hasLiteral, stringLiteral } from '../../mock-code/js-literal.ts'
import { bodyOf, type Fields } from '../../mock-code/mock-file.ts'
import { maskBody, maskBytes, maskHeader } from '../../secrets/http-parts.ts'
import type { Masker } from '../../secrets/masker.ts'
import { responseBodyOf, summaryOf, wholeResponseOf } from '../describe-entry.ts'
import { JOURNAL } from '../journal-keeper.ts'
import type { JournalEntry } from '../journal.ts'
import type { ControlParts } from '../routes.ts'
import { isEventStream } from '../sent-headers.ts'

/** What apps read from an answer. The rest describes one transfer, or the backend's own set-up. */
const APP_HEADER =
  /^(?:location|link|content-(?:disposition|language|range)|retry-after|www-authenticate|hx-.*|(?:x-)?(?:wp-)?(?:total|pagination|page|per-page|next|prev|has-more|count).*)$/

export interface DraftContext {
  masker: Masker
  /** In words, what the mock lacks besides its secrets. */
  leftOut: Set<string>
}

const TOO_LARGE = 'the body, which was too large to keep'

/** An object or a list that source text can say exactly, or else the text. */
function readable(text: string): unknown {
  try {
    const value = parseExactJson(text)
    const isPlain =
      typeof value === 'object' && value !== null && !isNestedTooDeeply(value) && hasLiteral(value)
    return isPlain ? value : text
  } catch {
    return text
  }
}

/** Nobody wants a mock of the bare 404, the fallback page or the proxy's error that came of having none. */
function isRealAnswer(entry: JournalEntry, parts: ControlParts): boolean {
  const { source, status } = summaryOf(entry, parts)
  if (status === null || source === 'none' || [101, 206, 304].includes(status)) return false
  if (entry.duration === null && !isEventStream(entry.responseHeaders)) return false
  if (source !== 'backend') return true
  const body = responseBodyOf(entry, parts)
  const isPage =
    /^\s*<(?:!doctype )?html|<script type="module" src="[^"]*\/@vite\/client">/i.test(body?.text ?? '') &&
    !entry.requestHeaders.accept?.includes('html')
  const isData = body && /[/+]json\b|\/xml\b/.test(String(entry.responseHeaders['content-type']))
  return !(
    (status === 404 && !isData) ||
    status === 502 ||
    status === 504 ||
    (status >= 500 && !body) ||
    (status === 200 && isPage)
  )
}

/** The request whose answer the caller got. After a 304 that is another one, whose answer the browser has kept. */
export function answeredEntry(entry: JournalEntry, parts: ControlParts): JournalEntry | undefined {
  if (entry.status !== 304) return isRealAnswer(entry, parts) ? entry : undefined
  const { authorization, 'if-none-match': tags } = entry.requestHeaders
  const originals = parts.states.current
    .of(JOURNAL)
    .list()
    .filter(({ status, url, method }) => status === 200 && url === entry.url && method === entry.method)
  const original =
    originals.findLast(({ responseHeaders: { etag } }) => etag && tags?.includes(etag)) ??
    originals.findLast(({ requestHeaders }) => requestHeaders.authorization === authorization)
  return original && answeredEntry(original, parts)
}

function appHeaders(
  { responseHeaders }: JournalEntry,
  { masker, leftOut }: DraftContext,
): object | undefined {
  if (responseHeaders['set-cookie']) leftOut.add('the cookies')
  const exposed = String(responseHeaders['access-control-expose-headers'] ?? '')
    .toLowerCase()
    .split(/\s*,\s*/)
  const kept = Object.entries(responseHeaders)
    .filter(
      ([name]) =>
        APP_HEADER.test(name) || (exposed.includes(name) && /^x-(?!mock-)|^authorization$/.test(name)),
    )
    .map(([name, value]) => [name, maskHeader(masker, name, toList(value).join(', '), false)])
  return kept.length > 0 ? Object.fromEntries(kept) : undefined
}

function bodyFields(entry: JournalEntry, { masker, leftOut }: DraftContext, parts: ControlParts): Fields {
  const bytes = wholeResponseOf(entry, parts)
  const isOpen = entry.duration === null
  if (entry.method === 'HEAD' || (bytes?.length === 0 && !isOpen)) return {}
  const written = String(entry.responseHeaders['content-type'] ?? 'text/plain')
  const label = written.replace(/;\s*charset="?utf-8"?/i, '').trim()
  if (!bytes) {
    leftOut.add(TOO_LARGE)
    return { type: label, body: '' }
  }
  const whole = textIfAny(bytes)
  if (whole === undefined)
    return { type: label, body: bodyOf({ base64: toBase64(maskBytes(masker, bytes, label)) }) }
  const text = maskBody(masker, whole, label, false)
  // A stream that ended would be opened again and again.
  if (isOpen)
    return {
      type: label,
      response: new Code(`(_request, response) => {\n    response.write(${stringLiteral(text)})\n  }`),
    }
  const body = /[/+]json$/i.test(label) ? readable(text) : text
  return { type: label === 'application/json' && body !== text ? undefined : label, body }
}

export function httpAnswer(entry: JournalEntry, drafting: DraftContext, parts: ControlParts): Fields {
  return {
    status: entry.status === 200 ? undefined : entry.status,
    headers: appHeaders(entry, drafting),
    ...bodyFields(entry, drafting, parts),
  }
}

export function callAnswer(
  entry: JournalEntry,
  { masker, leftOut }: DraftContext,
  parts: ControlParts,
): Fields {
  const { code, name, message } = entry.callStatus!
  const body = responseBodyOf(entry, parts)
  if (body?.isTruncated) leftOut.add(TOO_LARGE)
  return {
    body: body?.text && !body.isTruncated ? readable(masker.text(body.text, false)) : undefined,
    code: code === 0 ? undefined : name,
    message: message ? masker.text(message, false) : undefined,
  }
}
