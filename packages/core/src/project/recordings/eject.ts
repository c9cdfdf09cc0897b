import { existsSync } from 'node:fs'
import { STATUS_CODES } from 'node:http'
import { basename, join } from 'node:path'
import picomatch from 'picomatch'
import { formatJson } from '../../base/json/format-json.ts'
import { writeAtomically } from '../../node/disk/write-atomically.ts'
import { sha256 } from '../../node/sha256.ts'
import type { RecordedResponse } from '../../observers/recording/recording.ts'
import type { Found } from '../../observers/recording/recordings.ts'
import type { RecordingStore } from './recording-store.ts'
import { routeOf } from '../../observers/recording/request-text.ts'
import { fileStem } from './request-key.ts'
import { validatorCode } from './validator-code.ts'

/** JSON is JavaScript, but for one key, which in a literal would set the prototype. */
function literal(value: unknown): string {
  return formatJson(value)!.replace(/(^\s*|[{,])"__proto__":/gm, '$1["__proto__"]:')
}

type Fields = Record<string, string | undefined>

function block(open: string, items: string[], close: string): string {
  return `${open}\n${items.map((item) => `  ${item.replaceAll('\n', '\n  ')},\n`).join('')}${close}`
}

function objectCode(fields: Fields): string {
  return block(
    '{',
    Object.entries(fields).flatMap(([name, code]) => (code ? `${name}: ${code}` : [])),
    '}',
  )
}

function answerFields(
  { json, text, base64, status, statusText, headers }: RecordedResponse,
  method: string,
): Fields {
  const head = {
    status: String(Number(status)),
    statusText: statusText && statusText !== STATUS_CODES[status] ? literal(statusText) : undefined,
    headers: literal(headers),
  }
  // An empty body would be announced as a length of 0.
  if (method === 'HEAD' && !headers['content-length'] && (json ?? text ?? base64) === undefined)
    return { ...head, response: '(_request: unknown, response: { end(): void }) => response.end()' }
  // A string body is sent as it is, so a JSON string keeps its quotes.
  const body = base64
    ? `Buffer.from(${literal(base64)}, "base64")`
    : literal(typeof json === 'string' ? JSON.stringify(json) : json === undefined ? (text ?? '') : json)
  return { ...head, body }
}

function mockCode(
  { request: { method, pathname }, responses }: Found,
  validator: string | undefined,
): string {
  const steps = responses.map((response) => answerFields(response, method))
  return objectCode({
    url: literal(pathname.replace(/[:*?+()[\]{}!\\]/g, '\\$&')),
    method: literal(method),
    validator,
    ...(steps.length > 1 ? { sequence: block('[', steps.map(objectCode), ']') } : steps[0]),
  })
}

function fileCode(recordings: Found[], store: RecordingStore): string {
  const mocks = recordings
    .map((found) => ({
      found,
      validator: validatorCode(found.request, store.isIgnored, recordings.length > 1),
    }))
    // A validator is a subset, so the one that asks the most has to come first.
    .sort((a, b) => (b.validator?.length ?? 0) - (a.validator?.length ?? 0))
  const asked = new Set<string | undefined>()
  const items = mocks.map(({ found, validator }) => {
    const note = asked.has(validator)
      ? '// A mock above asks the same. Add what tells their bodies apart.\n'
      : ''
    asked.add(validator)
    return note + mockCode(found, validator)
  })
  return `export default ${block('[', items, ']')}\n`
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
    const path = join(folder, `${fileStem(recordings[0]!.request, sha256(route).slice(0, 6))}.mock.ts`)
    if (existsSync(path)) return { path, isNew: false }
    writeAtomically(path, fileCode(recordings, store), { overwrite: false })
    return { path, isNew: true }
  })
}
