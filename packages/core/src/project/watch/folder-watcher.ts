import { statSync, watch } from 'node:fs'
import { dirname, join } from 'node:path'
import { messageOf } from '../../base/show-value.ts'
import type { Host } from '../../model/host.ts'
import { isInside } from '../../node/disk/canonical-path.ts'
import { pollFolder } from './poll-folder.ts'

export interface Change {
  path: string
  /** `edit`: its content. `rename`: it came or went. `folder`: anything below it may have changed. */
  kind: 'edit' | 'rename' | 'folder'
}

/**
 * One watcher for each folder. General-purpose libraries watch and stat each file, which is felt at
 * thousands of files, and they drop events that come close together.
 */
export class FolderWatcher {
  readonly #root: string
  readonly #onChange: (change: Change) => void
  readonly #warn: (message: string) => void
  readonly #watchers = new Map<string, { close(): void }>()
  readonly #polls: boolean
  #closed = false
  #hasWarned = false

  constructor(
    { root, pollsFiles }: Pick<Host, 'root' | 'pollsFiles'>,
    onChange: (change: Change) => void,
    warn: (message: string) => void,
  ) {
    this.#root = root
    this.#polls = Boolean(pollsFiles) || /^(?:true|1)$/i.test(process.env.CHOKIDAR_USEPOLLING ?? '')
    this.#onChange = onChange
    this.#warn = warn
  }

  /** Watches the folder, if it exists, and those above it up to the root, where it would come or go. */
  add(folder: string): void {
    if (
      this.#closed ||
      this.#watchers.has(folder) ||
      /[\\/]node_modules(?:[\\/]|$)/.test(folder.slice(this.#root.length))
    )
      return
    if (!isInside(folder, this.#root) && dirname(folder) !== folder) this.add(dirname(folder))
    try {
      if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return
      const listener = (event: string, name: string | null): void => this.#handle(folder, event, name)
      // Windows reports a removed folder as an error.
      const watcher = this.#polls
        ? pollFolder(folder, listener)
        : watch(folder, { persistent: false }, listener).on('error', () => this.#replace(folder))
      this.#watchers.set(folder, watcher)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (this.#hasWarned || code === 'ENOENT' || code === 'ENOTDIR') return
      this.#hasWarned = true
      this.#warn(`Edits in ${folder} will need a restart, as it cannot be watched: ${messageOf(error)}`)
    }
  }

  close(): void {
    this.#closed = true
    for (const watcher of this.#watchers.values()) watcher.close()
    this.#watchers.clear()
  }

  #handle(folder: string, event: string, name: string | null): void {
    if (name === null) return this.#onChange({ path: folder, kind: 'folder' })
    const path = join(folder, name)
    if (event === 'rename' && this.#watchers.has(path)) this.#replace(path)
    else this.#onChange({ path, kind: event === 'rename' ? 'rename' : 'edit' })
  }

  /** A watcher follows the folder that it was opened on, not its name, so a new folder needs a new one. */
  #replace(folder: string): void {
    for (const [path, watcher] of this.#watchers) {
      if (!isInside(folder, path)) continue
      watcher.close()
      this.#watchers.delete(path)
    }
    this.#onChange({ path: folder, kind: 'folder' })
  }
}
