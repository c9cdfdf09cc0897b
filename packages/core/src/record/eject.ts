import { existsSync } from 'node:fs'
import { basename, join } from 'node:path'
import picomatch from 'picomatch'
import { isRecord } from '../options/field-rules.ts'
import { writeAtomically } from '../process/write-atomically.ts'
import type { Found, RecordingStore } from './recording-store.ts'
import { REDACTED } from './redact.ts'
import { canonical, digest, fileStem, routeOf } from './request-key.ts'

/** JSON is JavaScript, but for one key, which in a literal would set the prototype. */
function literal(value: unknown): string {
  return JSON.stringify(value, null, 2)
    .replace(/^(\s*)"__proto__":/gm, '$1["__proto__"]:')
    .replaceAll('\n', '\n    ')
}

/** What a validator can ask for: no redacted value, and no file, which was recorded only by its digest. */
function conditionOf(value: unknown): unknown {
  if (typeof value === 'string') return value.includes(REDACTED) ? undefined : value
  if (!isRecord(value) && !Array.isArray(value)) return value
  if ('sha256' in value) return undefined
  const kept = Object.entries(value)
    .map(([name, field]) => [name, conditionOf(field)] as const)
    .filter(([, field]) => field !== undefined)
  if (kept.length === 0) return undefined
  return Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept)
}

function mockOf(
  { request, response, anyBody }: Found,
  store: RecordingStore,
): { code: string; detail: number } {
  const { json, text, base64, status, headers } = response
  const validator = conditionOf(
    canonical({ query: request.query, body: anyBody ? undefined : request.body }, store.isIgnored),
  )
  const fields = {
    url: literal(request.pathname.replace(/[:*?+()[\]{}!\\]/g, '\\$&')),
    method: literal(request.method),
    validator: validator && literal(validator),
    status: String(Number(status)),
    headers: literal(headers),
    // A string body is sent as it is, so a JSON string keeps its quotes.
    body: base64
      ? `Buffer.from(${literal(base64)}, "base64")`
      : literal(typeof json === 'string' ? JSON.stringify(json) : json === undefined ? (text ?? '') : json),
  }
  const lines = Object.entries(fields).flatMap(([name, code]) =>
    typeof code === 'string' ? [`    ${name}: ${code},\n`] : [],
  )
  return { code: `  {\n${lines.join('')}  },\n`, detail: JSON.stringify(validator ?? '').length }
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
