import { existsSync } from 'node:fs'
import { STATUS_CODES } from 'node:http'
import { basename, join } from 'node:path'
import picomatch from 'picomatch'
import { bodyKindOf } from '../http/body-kind.ts'
import { formatJson } from '../json/format-json.ts'
import { isRecord } from '../options/field-rules.ts'
import { writeAtomically } from '../process/write-atomically.ts'
import { isLongInteger } from './long-numbers.ts'
import type { Found, RecordingStore } from './recording-store.ts'
import type { RecordedRequest } from './recording.ts'
import { REDACTED } from './redact.ts'
import { canonical, digest, fileStem, routeOf } from './request-key.ts'

/** JSON is JavaScript, but for one key, which in a literal would set the prototype. */
function literal(value: unknown): string {
  return formatJson(value)!
    .replace(/(^\s*|[{,])"__proto__":/gm, '$1["__proto__"]:')
    .replaceAll('\n', '\n    ')
}

function keyCode(name: string): string {
  if (name === '__proto__') return `["${name}"]`
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)
}

/** Code for what a validator can ask: no redacted value, and no file, which was recorded only by its digest. */
function conditionCode(value: unknown, isJson: boolean): string | undefined {
  if (typeof value === 'string' && value.includes(REDACTED)) return undefined
  // It is stored as a string either way, and a mock is given the number rounded.
  if (isJson && typeof value === 'string' && isLongInteger(value))
    return `(id: unknown) => id === "${value}" || id === ${value}`
  if (!isRecord(value) && !Array.isArray(value)) return JSON.stringify(value)
  if ('sha256' in value && 'size' in value) return undefined
  const parts = Object.entries(value).flatMap(([name, field]) => {
    const code = conditionCode(field, isJson)
    return code === undefined ? [] : Array.isArray(value) ? code : `${keyCode(name)}: ${code}`
  })
  if (parts.length === 0) return undefined
  return Array.isArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`
}

/** A mock gets a body parsed by its label alone, so JSON under another label is text or bytes to it. */
function bodyAsMocksSeeIt({ bodyType, body }: RecordedRequest): unknown {
  const kind = bodyKindOf(bodyType)
  if (kind === 'json' || kind === 'form' || kind === 'multipart') return body
  return kind === 'text' && typeof body === 'string' ? body : undefined
}

function mockOf({ request, response }: Found, store: RecordingStore): { code: string; detail: number } {
  const { json, text, base64, status, statusText, headers } = response
  const [query, body] = [request.query, bodyAsMocksSeeIt(request)].map((part) =>
    canonical(part, store.isIgnored),
  )
  const validator = conditionCode({ query, body }, bodyKindOf(request.bodyType) === 'json')
  const fields = {
    url: literal(request.pathname.replace(/[:*?+()[\]{}!\\]/g, '\\$&')),
    method: literal(request.method),
    validator,
    status: String(Number(status)),
    statusText: statusText && statusText !== STATUS_CODES[status] ? literal(statusText) : undefined,
    headers: literal(headers),
    // A string body is sent as it is, so a JSON string keeps its quotes.
    body: base64
      ? `Buffer.from(${literal(base64)}, "base64")`
      : literal(typeof json === 'string' ? JSON.stringify(json) : json === undefined ? (text ?? '') : json),
  }
  const lines = Object.entries(fields).flatMap(([name, code]) =>
    typeof code === 'string' ? [`    ${name}: ${code},\n`] : [],
  )
  return { code: `  {\n${lines.join('')}  },\n`, detail: validator?.length ?? 0 }
}

/** Writes one mock file for each method and path that `glob` picks. A file that exists is left alone. */
export function ejectRecordings(
  store: RecordingStore,
  folder: string,
  glob?: string,
): { path: string; isNew: boolean }[] {
  const matches = picomatch(glob ?? '**', { dot: true })
  const routes = new Map<string, Found[]>()
  for (const found of store.list()) {
    const { method, pathname } = found.request
    if (
      glob !== undefined &&
      ![pathname, pathname.slice(1), found.file, basename(found.file)].some((name) => matches(name))
    )
      continue
    const route = routeOf(method, pathname)
    routes.set(route, [...(routes.get(route) ?? []), found])
  }
  return [...routes].map(([route, recordings]) => {
    const path = join(folder, `${fileStem(recordings[0]!.request, digest(route).slice(0, 6))}.mock.ts`)
    if (existsSync(path)) return { path, isNew: false }
    // A validator is a subset, so the one that asks the most has to come first.
    const mocks = recordings.map((found) => mockOf(found, store)).sort((a, b) => b.detail - a.detail)
    writeAtomically(path, `export default [\n${mocks.map(({ code }) => code).join('')}]\n`, {
      overwrite: false,
    })
    return { path, isNew: true }
  })
}
