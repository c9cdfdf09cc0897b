import { existsSync } from 'node:fs'
import { STATUS_CODES } from 'node:http'
import { basename, join } from 'node:path'
import picomatch from 'picomatch'
import { groupBy } from '../../base/group-by.ts'
import { writeAtomically } from '../../node/disk/write-atomically.ts'
import { sha256 } from '../../node/sha256.ts'
import { Code, valueLiteral } from '../../observers/mock-code/js-literal.ts'
import {
  bodyOf,
  literalUrl,
  mockFile,
  mockLiteral,
  type Fields,
} from '../../observers/mock-code/mock-file.ts'
import type { RecordedResponse, StoredRequest } from '../../observers/recording/recording.ts'
import type { Found } from '../../observers/recording/recordings.ts'
import { requestText, routeOf } from '../../observers/recording/request-text.ts'
import { holdsReplaced, standInsOf } from '../../observers/secrets/stand-in.ts'
import { EjectValidators } from './eject-validator.ts'
import { fileStem } from './file-names.ts'
import type { RecordingStore } from './recording-store.ts'

function answerFields(response: RecordedResponse, method: string): Fields {
  const { json, text, base64, status, statusText, headers } = response
  const head = {
    status,
    statusText: statusText && statusText !== STATUS_CODES[status] ? statusText : undefined,
    headers,
  }
  // An empty body would be announced as a length of 0.
  if (method === 'HEAD' && !headers['content-length'] && (json ?? text ?? base64) === undefined)
    return { ...head, response: new Code('(_request: unknown, response: { end(): void }) => response.end()') }
  return { ...head, body: bodyOf(response) }
}

/** A secret becomes a parameter, unless it is what tells this caller from the usual one. */
function urlOf({ pathname }: StoredRequest, usual: StoredRequest): string {
  const isOwn = (segment: string): boolean =>
    standInsOf(segment).some((standIn) => !usual.pathname.includes(standIn))
  return pathname
    .split('/')
    .map((segment, at) => (holdsReplaced(segment) && !isOwn(segment) ? `:token${at}` : literalUrl(segment)))
    .join('/')
}

function fileCode(recordings: Found[], store: RecordingStore, validators: EjectValidators): string {
  const usualOf = new Map<string, StoredRequest>()
  const mocks = recordings.map(({ request, responses, anyBody }) => {
    const same = requestText(request, store.isIgnored, anyBody)
    if (!usualOf.has(same)) usualOf.set(same, request)
    const usual = usualOf.get(same)!
    const { method } = request
    const steps = responses.map((response) => answerFields(response, method))
    const answer = steps.length > 1 ? { sequence: steps.map((step) => mockLiteral(step, 3)) } : steps[0]
    const validator = validators.of(request, usual, recordings.length > 1)
    const url = urlOf(request, usual)
    // Without its layout, so that the length says how much it asks.
    const asked = url + valueLiteral(validator ?? {}).replace(/,?\n\s*/g, ' ')
    return { asked, fields: { url, method, validator, ...answer } }
  })
  const seen = new Set<string>()
  // A validator is a subset, so the one that asks the most has to come first.
  const items = mocks
    .sort((a, b) => b.asked.length - a.asked.length)
    .map(({ asked, fields }) => {
      const note = seen.has(asked)
        ? 'A mock above asks the same. Add what tells their bodies apart.'
        : undefined
      seen.add(asked)
      return mockLiteral(fields, 1, note)
    })
  return mockFile(items)
}

/** Writes one mock file for each method and path that `glob` picks. A file that exists is left alone. */
export function ejectRecordings(
  store: RecordingStore,
  folder: string,
  glob?: string,
): { path: string; isNew: boolean }[] {
  const matches = picomatch(glob ?? '**', { dot: true })
  const all = store.list()
  const validators = new EjectValidators(store, all)
  const isPicked = ({ request: { pathname }, file }: Found): boolean =>
    glob === undefined || [pathname, pathname.slice(1), file, basename(file)].some((name) => matches(name))
  const routes = groupBy(all.filter(isPicked), ({ request }) => routeOf(request.method, request.pathname))
  return [...routes].map(([route, recordings]) => {
    const path = join(folder, `${fileStem(recordings[0]!.request, sha256(route).slice(0, 6))}.mock.ts`)
    if (existsSync(path)) return { path, isNew: false }
    writeAtomically(path, fileCode(recordings, store, validators), { overwrite: false })
    return { path, isNew: true }
  })
}
