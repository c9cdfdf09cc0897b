import { existsSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from '../base/logger.ts'
import { messageOf } from '../base/show-value.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { cacheFolderOf } from '../node/disk/cache-folder.ts'
import { isInside } from '../node/disk/canonical-path.ts'
import { EMPTY_FILE_MS, looksHalfWritten } from '../node/disk/half-written.ts'
import { isTemporary, removeLeftovers } from '../node/disk/write-atomically.ts'
import { ProjectSource } from './compile/project-source.ts'
import { isTsconfig } from './compile/tsconfigs.ts'
import { MockFolder } from './mock-folder.ts'
import { MockSet } from './mock-set.ts'
import type { Entries } from './modules/entry.ts'
import { recordSettings } from './recordings/settings.ts'
import { UnservedFiles } from './unserved-files.ts'
import { ChangeQueue, type SettledChange } from './watch/change-queue.ts'
import { FolderWatcher, type Change } from './watch/folder-watcher.ts'
import type { ProjectHost } from './plugins/plugin.ts'
import { LOADED } from './modules/file-forms.ts'

/** After this many files esbuild holds enough memory to be worth starting again. */
const LARGE_BATCH = 50

/** The loading half: it finds a project's mock files, and follows them as they change. */
export class Loader {
  readonly folder: MockFolder
  readonly #mocks: MockSet
  readonly #logger: Logger
  readonly #source: ProjectSource
  readonly #watcher: FolderWatcher
  readonly #unserved: UnservedFiles
  readonly #queue: ChangeQueue
  readonly #onReload: (() => void) | undefined
  #isClosed = false
  #entries: Entries = new Map()

  constructor(
    source: ProjectSource,
    mocks: MockSet,
    options: MockServerPluginOptions,
    host: ProjectHost,
    logger: Logger,
  ) {
    const warn = (message: string): void => logger.write('warn', message)
    this.#logger = logger
    this.#onReload = options.reload ? host.reloadPage : undefined
    this.folder = new MockFolder(host, options)
    this.#watcher = new FolderWatcher(host, (change) => this.#notice(change), warn)
    this.#source = source
    this.#queue = new ChangeQueue(
      (changes) => this.#guarded(this.#apply(changes).then(() => this.#review())),
      (path) => this.#source.modulesOf(path).length > 0,
    )
    this.#mocks = mocks
    this.#unserved = new UnservedFiles(host, this.folder, mocks, source)
    mocks.onLateLoad = () => this.#review()
    for (const folder of [this.folder.path, cacheFolderOf(host.root), recordSettings(options, host.root).dir])
      removeLeftovers(folder)
  }

  /** Loads every mock file. It never rejects. */
  start(): Promise<void> {
    const loading = this.#guarded(this.#loadAll())
    this.#queue.occupy(loading)
    return loading
  }

  close(): Promise<void> {
    this.#isClosed = true
    this.#source.abortLoads()
    this.#watcher.close()
    return this.#queue.close()
  }

  has(path: string): boolean {
    return this.#source.modulesOf(path).length > 0 || this.#entries.has(path)
  }

  /** Loads a new file without waiting for the watcher. */
  take(path: string): Promise<void> {
    this.#queue.push({ path, kind: 'rename' })
    return this.#queue.settled()
  }

  #guarded(task: Promise<void>): Promise<void> {
    return task.catch((error: unknown) =>
      this.#logger.write('error', `Could not load the mocks: ${messageOf(error)}`),
    )
  }

  /** An import has looked for this path, so a change there matters. */
  watchAround(path: string): void {
    this.#watcher.add(dirname(path))
    // It may be, or become, a folder with an index file.
    if (!this.#source.has(path) && !this.#entries.has(path)) this.#watcher.add(path)
  }

  #notice(change: Change): void {
    if (isTemporary(change.path) || this.#mocks.rowFiles.claimsChange(change.path)) return
    if (
      change.kind !== 'edit' ||
      this.#source.modulesOf(change.path).length > 0 ||
      basename(change.path) === 'package.json' ||
      this.#entries.has(change.path) ||
      isTsconfig(change.path)
    )
      this.#queue.push(change)
  }

  #review(): void {
    if (!this.#isClosed) this.#unserved.review(this.#entries)
  }

  #scan(): Entries {
    this.#watcher.add(dirname(this.folder.path))
    return this.folder.scan((folder) => this.#watcher.add(folder))
  }

  async #loadAll(): Promise<void> {
    if (this.#isClosed) return
    this.#entries = this.#scan()
    // A plugin may wait for the network, which is no fault of a file that never ends.
    await Promise.all(
      [...this.#entries].flatMap(([id, { kind }]) => (kind === 'plugin' && this.#source.prepare(id)) || []),
    )
    if (this.#isClosed) return
    await this.#mocks.load(this.#entries)
    this.#source.cache?.settle()
    const hasWarned = this.#unserved.review(this.#entries)
    if (this.#entries.size === 0 && !hasWarned) this.#logger.write('info', this.folder.describeEmpty())
    if (this.#entries.size > LARGE_BATCH) await this.#source.compiler.rest()
  }

  async #apply(changes: SettledChange[]): Promise<void> {
    const { runner, locator, problems } = this.#mocks
    const before = this.#entries
    const stale: string[] = []
    let globbing: string[] = []
    // An editor that saves by renaming over a loaded file changes nothing but that file.
    if (changes.some(({ path }) => !this.#source.has(path) || !existsSync(path))) {
      if (changes.some(({ path }) => isTsconfig(path))) this.#source.tsconfigs.clear()
      this.#entries = this.#scan()
      for (const file of this.#source.resolutions.refresh()) stale.push(file)
      globbing = this.#source.withChangedGlobs()
    }
    const loaded = [...new Set([...this.#loadedFilesIn(changes), ...globbing])]
    const touched = loaded.filter((file) => this.#source.exists(file))
    const gone = loaded.length === touched.length ? [] : loaded.filter((file) => !this.#source.exists(file))
    const emptied = new Set(this.#loadedFilesIn(changes.filter(({ mayBeEmpty }) => mayBeEmpty)))
    this.#source.forget(gone)
    await Promise.all(
      touched.map(async (file) => {
        const outcome = await this.#source.reread(file, emptied.has(file))
        if (outcome === 'same') return
        problems.clear(locator.nameOf(file))
        if (outcome === 'changed' || !runner.graph.find(file)?.lastGood) stale.push(file)
        if (outcome !== 'changed') this.#mocks.reportFailure(file, outcome, true)
      }),
    )

    const invalidated = runner.invalidate([
      ...stale,
      ...gone,
      ...changes.flatMap(({ path }) => (this.#source.has(path) ? [] : [path])),
    ])
    const reread = new Set(touched)
    for (const file of invalidated) if (!reread.has(file)) problems.clear(locator.nameOf(file))
    const added =
      before === this.#entries ? [] : [...this.#entries.keys()].filter((file) => !before.has(file))
    const removed =
      before === this.#entries ? [] : [...before.keys()].filter((file) => !this.#entries.has(file))
    // A route of plain bytes is no module, but its edit is still a change to tell the page of.
    const plain = changes
      .map(({ path }) => path)
      .filter((path) => !this.#source.has(path) && !this.#source.has(path + LOADED) && existsSync(path))
    const due = [...invalidated, ...added, ...plain].filter((file) => this.#entries.has(file))
    const entries = new Map(due.map((file) => [file, this.#entries.get(file)!]))
    for (const file of [...removed, ...plain]) problems.clear(locator.nameOf(file))
    if (entries.size === 0 && removed.length === 0) return

    if (added.some(looksHalfWritten)) await sleep(EMPTY_FILE_MS)
    const changed = await this.#mocks.load(entries, removed)
    if (changed.length > 0) {
      this.#logger.write(
        'info',
        `Updated ${changed.length > 3 ? `${changed.length} mock files` : changed.join(', ')}`,
      )
      this.#onReload?.()
    }
    const unused = runner.prune(this.#entries.keys())
    for (const file of unused) problems.clear(locator.nameOf(file))
    this.#source.forget(unused)
    if (touched.length + added.length > LARGE_BATCH) await this.#source.compiler.rest()
  }

  #loadedFilesIn(changes: Change[]): string[] {
    const files = new Set<string>()
    for (const { path, kind } of changes) {
      for (const id of this.#source.modulesOf(path)) files.add(id)
      if (kind === 'folder') for (const file of this.#source.files) if (isInside(path, file)) files.add(file)
    }
    return [...files]
  }
}
