import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Logger } from '../../base/logger.ts'
import type { Host } from '../../model/host.ts'
import { isInside, relativePath } from '../../node/disk/canonical-path.ts'
import { isTemporary } from '../../node/disk/write-atomically.ts'
import { ChangeQueue } from '../watch/change-queue.ts'
import { FolderWatcher } from '../watch/folder-watcher.ts'
import { RecordingStore } from './recording-store.ts'
import type { RecordSettings } from './settings.ts'

/** Loads the recordings, and follows edits by hand or by another server. */
export async function watchStore(
  settings: RecordSettings,
  mockDir: string,
  host: Host,
  logger: Logger,
): Promise<{ store: RecordingStore; stop(this: void): Promise<void> }> {
  const { dir } = settings
  const warn = (message: string): void => logger.write('warn', message)
  // vite-plugin-mock-dev-server keeps its recordings under the mock folder, wherever that is.
  const beside = resolve(host.root, mockDir, '.recordings')
  if (!existsSync(dir) && existsSync(beside)) {
    const name = relativePath(host.root, beside)
    warn(`The recordings in ${name} are not replayed. Set record.dir to "${name}".`)
  }
  const store = new RecordingStore(settings, (level, message) => logger.write(level, message))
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
  const loading = refresh([dir])
  queue.occupy(loading)
  await loading
  const stop = (): Promise<void> => {
    watcher.close()
    return queue.close()
  }
  return { store, stop }
}
