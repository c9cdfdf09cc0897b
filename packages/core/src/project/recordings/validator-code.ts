import { isRecord } from '../../base/field-rules.ts'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { isLongInteger } from '../../observers/recording/long-numbers.ts'
import { REDACTED } from '../../observers/recording/redact-text.ts'
import { canonical } from '../../observers/recording/request-text.ts'

interface Asking {
  isJson: boolean
  /** Whether other recordings share the path, so that the order and length of a list may be all that differs. */
  isExact: boolean
}

function keyCode(name: string): string {
  if (name === '__proto__') return `["${name}"]`
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)
}

function isDigest(value: unknown): boolean {
  return isRecord(value) && 'sha256' in value && 'size' in value
}

/** Code for what a validator can ask: no redacted value, and no file, which was recorded only by its digest. */
function conditionCode(value: unknown, asking: Asking): string | undefined {
  if (isDigest(value) || (typeof value === 'string' && value.includes(REDACTED))) return undefined
  // It is stored as a string either way, and a mock is given the number rounded.
  if (asking.isJson && typeof value === 'string' && isLongInteger(value))
    return `(id: unknown) => id === "${value}" || id === ${value}`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const isList = Array.isArray(value)
  // A list in a validator matches in any order, and an object by position. In text, a list of one is its value.
  const isByPosition =
    isList && asking.isExact && (asking.isJson || (value.length > 1 && !value.some(isDigest)))
  const isByName = !isList || isByPosition
  const parts = Object.entries(value).flatMap(([name, field]) => {
    const code = conditionCode(field, asking)
    return code === undefined ? [] : isByName ? `${isList ? name : keyCode(name)}: ${code}` : code
  })
  if (isByPosition) parts.push(`length: ${value.length}`)
  if (parts.length === 0) return asking.isExact && asking.isJson ? '{}' : undefined
  return isByName ? `{ ${parts.join(', ')} }` : `[${parts.join(', ')}]`
}

/** A mock gets a body parsed by its label alone, so JSON under another label is text or bytes to it. */
function bodyAsMocksSeeIt({ bodyType, body }: RecordedRequest): unknown {
  const kind = bodyKindOf(bodyType)
  if (kind === 'json' || kind === 'form' || kind === 'multipart') return body
  return kind === 'text' && typeof body === 'string' ? body : undefined
}

/** The `validator` of a mock that answers this request, if it has anything to ask. */
export function validatorCode(
  request: RecordedRequest,
  isIgnored: (name: string) => boolean,
  isExact: boolean,
): string | undefined {
  const isJson = bodyKindOf(request.bodyType) === 'json'
  const query = conditionCode(canonical(request.query, isIgnored), { isJson: false, isExact })
  const body = conditionCode(canonical(bodyAsMocksSeeIt(request), isIgnored), { isJson, isExact })
  const parts = [query && `query: ${query}`, body && `body: ${body}`].filter(Boolean)
  return parts.length > 0 ? `{ ${parts.join(', ')} }` : undefined
}
