import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Host } from '../../model/host.ts'
import { ChangeQueue } from '../watch/change-queue.ts'
import { FolderWatcher } from '../watch/folder-watcher.ts'
import { isInside } from '../mock-folder.ts'
import { isTemporary } from '../../node/disk/write-atomically.ts'
import type { Serving } from '../../engine/serving.ts'
import type { RecordSettings } from '../../model/record-options.ts'
import { Recorder } from '../../observers/recording/recorder.ts'
import { RecordingStore } from './recording-store.ts'

/** Loads the recordings, and follows edits by hand or by another server. Resolves with the way to stop. */
export async function startRecorder(
  serving: Serving,
  settings: RecordSettings,
  host: Host,
): Promise<() => Promise<void>> {
  const { dir } = settings
  const warn = (message: string): void => serving.logger.write('warn', message)
  // vite-plugin-mock-dev-server keeps its recordings under the mock folder, wherever that is.
  const beside = resolve(host.root, serving.options.dir ?? 'mock', '.recordings')
  if (!existsSync(dir) && existsSync(beside)) {
    const name = serving.locator.nameOf(beside)
    warn(`The recordings in ${name} are not replayed. Set record.dir to "${name}".`)
  }
  const store = new RecordingStore(settings, (level, message) => serving.logger.write(level, message))
  const refresh = (paths: Iterable<string>): Promise<void> => {
    watcher.add(dir)
    return store.refresh(paths, (folder) => watcher.add(folder))
  }
  const queue = new ChangeQueue(
    (changes) => refresh(new Set(changes.map(({ path }) => (isInside(dir, path) ? path : dir)))),
    (path) => isInside(dir, path),
  )
  const watcher = new FolderWatcher(
    host,
    (change) => {
      if (isInside(change.path, dir) || (isInside(dir, change.path) && !isTemporary(change.path)))
        queue.push(change)
    },
    warn,
  )
  serving.recorder = new Recorder(serving, store)
  const loading = refresh([dir])
  queue.occupy(loading)
  await loading
  return () => {
    watcher.close()
    return queue.close()
  }
}
