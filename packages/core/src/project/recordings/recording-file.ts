import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { parseJson } from '../formats/parse-json.ts'
import { decodeText } from '../formats/decode-text.ts'
import { isRecord } from '../../base/field-rules.ts'
import type { HarEntry } from '../../observers/recording/har-entry.ts'
import { bodyFilesOf, fromHar } from './har-recording.ts'
import type { Skipped } from '../../observers/recording/import-report.ts'
import { fromPeer, type PeerEntry } from './peer-format.ts'
import { checkRecording } from '../../observers/recording/recording-format.ts'
import type { Recording } from '../../observers/recording/recording.ts'

/** What the file of another tool holds. */
export interface Imported {
  recordings: Recording[]
  skipped: Skipped[]
  /** The files beside it that it keeps bodies in. */
  bodyFiles: string[]
}

function readJson(path: string): unknown {
  return parseJson(decodeText(readFileSync(path), path), path)
}

/** Throws if the file is not a whole recording of our own format. */
export function readOwnRecording(path: string, value = readJson(path)): Recording {
  if (!isRecord(value)) throw new Error('it is not a recording')
  return checkRecording(value)
}

/** One recording of our own, or the many of another tool. An odd entry among those loses only itself. */
export async function readRecordingFile(path: string): Promise<Recording | Imported> {
  const value = readJson(path)
  const entries: unknown = isRecord(value) && isRecord(value.log) ? value.log.entries : value
  if (!Array.isArray(entries)) return readOwnRecording(path, value ?? null)
  const folder = dirname(path)
  const bodyFiles = entries.flatMap((entry: HarEntry | null) => bodyFilesOf(entry, folder))
  const imported: Imported = { recordings: [], skipped: [], bodyFiles }
  for (const [index, entry] of entries.entries()) {
    const reading = entries === value ? fromPeer(entry as PeerEntry) : fromHar(entry as HarEntry, folder)
    const read = await reading.catch(() => 'malformed' as const)
    if (typeof read === 'string') imported.skipped.push({ index, reason: read })
    else imported.recordings.push(read)
  }
  return imported
}
