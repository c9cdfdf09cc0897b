import { isRecord } from '../../base/field-rules.ts'
import { canonicalText } from '../../engine/url/request-path.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { withoutStandIns } from '../secrets/stand-in.ts'

/** Keys in order, without the ignored ones. */
export function canonical(value: unknown, isIgnored: (name: string) => boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => canonical(item, isIgnored))
  if (!isRecord(value)) return value
  const names = Object.keys(value).filter((name) => !isIgnored(name))
  return Object.fromEntries(names.sort().map((name) => [name, canonical(value[name], isIgnored)]))
}

export function routeOf(method: string, pathname: string): string {
  return `${method.toUpperCase()} ${canonicalText(withoutStandIns(pathname))}`
}

/** Equal for two requests that differ at most in their secrets. With `anyBody`, the body takes no part. */
export function requestText(
  request: RecordedRequest,
  isIgnored: (name: string) => boolean,
  anyBody = false,
): string {
  // A hand-edited query may hold a number, or a list of one.
  const query = Object.entries(request.query).map(([name, value]) => [name, [value].flat().map(String)])
  const parts = [
    routeOf(request.method, request.pathname),
    Object.fromEntries(query),
    anyBody,
    anyBody ? null : request.body,
  ]
  return withoutStandIns(JSON.stringify(canonical(parts, isIgnored)))
}
