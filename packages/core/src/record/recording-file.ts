import { readFileSync } from 'node:fs'
import { parseJson } from '../load/parse-json.ts'
import { decodeText } from '../load/decode-text.ts'
import { isRecord } from '../options/field-rules.ts'
import { fromHar, fromPeer, type HarEntry, type PeerEntry } from './foreign-formats.ts'
import { checkRecording, type Recording } from './recording.ts'

function readJson(path: string): unknown {
  return parseJson(decodeText(readFileSync(path), path), path)
}

/** Throws if the file is not a whole recording of our own format. */
export function readOwnRecording(path: string, value = readJson(path)): Recording {
  if (!isRecord(value)) throw new Error('it is not a recording')
  return checkRecording(value)
}

/** One recording of our own, or the many of another tool. An odd entry among those loses only itself. */
export async function readRecordingFile(
  path: string,
  onOddEntry: (index: number) => void,
): Promise<Recording | Recording[]> {
  const value = readJson(path)
  const entries: unknown = isRecord(value) && isRecord(value.log) ? value.log.entries : value
  if (!Array.isArray(entries)) return readOwnRecording(path, value ?? null)
  const recordings: Recording[] = []
  for (const [index, entry] of entries.entries()) {
    try {
      const recording =
        entries === value ? await fromPeer(entry as PeerEntry) : await fromHar(entry as HarEntry)
      if (recording) recordings.push(recording)
    } catch {
      onOddEntry(index)
    }
  }
  return recordings
}
