import { join } from 'node:path'
import { writeAtomically } from '../../node/disk/write-atomically.ts'
import { formatRecording } from '../../observers/recording/recording-format.ts'
import { fileStem } from './file-names.ts'
import { RecordingStore } from './recording-store.ts'
import type { RecordSettings } from './settings.ts'

/** The recordings as they are now, for a reader that does not watch them. */
export async function openStore(
  settings: RecordSettings,
  warn: (message: string) => void,
): Promise<RecordingStore> {
  const store = new RecordingStore(settings, (_level, message) => warn(message))
  await store.refresh()
  return store
}

/** Writes each recording anew rather than copying files, since a HAR holds the cookies of whoever saved it. */
export function exportRecordings(store: RecordingStore, folder: string): void {
  for (const recording of store.list()) {
    writeAtomically(
      join(folder, `${fileStem(recording.request, recording.key)}.json`),
      formatRecording(recording),
    )
  }
}
