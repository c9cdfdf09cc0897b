import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import { canonicalPath, relativePath } from '../../node/disk/canonical-path.ts'
import { isFile, isFolder } from '../../node/disk/folder-entries.ts'
import { EMPTY_FILE_MS } from '../../node/disk/half-written.ts'
import { listFiles } from '../../node/disk/list-files.ts'
import { parseData } from '../formats/compile-data.ts'
import { decodeText } from '../formats/decode-text.ts'
import { moduleWith } from '../modules/loaded-data.ts'
import type { CompiledModule, LoadReport } from '../modules/module-source.ts'
import type { Plugin, Project } from './plugin.ts'

/** Runs a plugin's `load`, and knows which changes matter to it. */
export class PluginData {
  /** The folders that the last load listed, each with the names that it wanted. */
  readonly listed = new Map<string, RegExp>()
  readonly #plugin: Plugin
  readonly #project: Pick<Project, 'root' | 'signal'>
  readonly #onLookUp: (path: string) => void
  /** Every path that it asked about, found or not, with the folders above it. */
  readonly #asked = new Set<string>()

  constructor(plugin: Plugin, project: Pick<Project, 'root' | 'signal'>, onLookUp: (path: string) => void) {
    this.#plugin = plugin
    this.#project = project
    this.#onLookUp = onLookUp
  }

  dependsOn(path: string): boolean {
    const names = this.listed.get(dirname(path))
    return this.#asked.has(path) || (names !== undefined && (names.test(path) || isFolder(path)))
  }

  async compile(trustsEmpty = false): Promise<CompiledModule> {
    const file = this.#plugin.file!
    const report: LoadReport = { problems: [], sources: {} }
    let hasEmptyFile = false
    let compiled: CompiledModule | undefined
    let fault: unknown
    this.#asked.clear()
    this.listed.clear()
    const project = this.#projectFor(report, () => (hasEmptyFile = true))
    try {
      const data = await this.#plugin.load!(project)
      const { [project.nameOf(file)]: source = '', ...sources } = report.sources
      compiled = moduleWith(data, {
        source,
        isData: true,
        load: { ...report, sources },
        imports: [],
        requires: [],
      })
    } catch (error) {
      fault = error
    }
    // One file's save has them all read, perhaps in the middle of another's.
    if (hasEmptyFile && !trustsEmpty) return sleep(EMPTY_FILE_MS).then(() => this.compile(true))
    if (!compiled) throw fault instanceof SourceError ? fault : new SourceError(messageOf(fault), file)
    return compiled
  }

  #ask(path: string): string {
    for (const each of new Set([path, canonicalPath(path)])) {
      this.#onLookUp(each)
      for (let step = each; !this.#asked.has(step); step = dirname(step)) this.#asked.add(step)
    }
    return path
  }

  #projectFor({ problems, sources }: LoadReport, onEmpty: () => void): Project {
    const nameOf = (path: string): string => relativePath(this.#project.root, path) || '.'
    const locate = (path: string): string => resolve(this.#project.root, path)
    const readBytes = (path: string): Buffer => {
      const bytes = readFileSync(this.#ask(locate(path)))
      if (bytes.length === 0) onEmpty()
      return bytes
    }
    return {
      ...this.#project,
      nameOf,
      readBytes,
      report: (level, message) => {
        if (!problems.some((known) => known.message === message)) problems.push({ level, message })
      },
      kindOf: (path) => (isFile(this.#ask(path)) ? 'file' : isFolder(path) ? 'folder' : undefined),
      list: (top, names) =>
        listFiles(locate(top), { onFolder: (folder) => this.listed.set(this.#ask(folder), names) })
          .filter((name) => names.test(name))
          .map((name) => join(locate(top), name)),
      readData: (path) =>
        parseData(path, (sources[nameOf(locate(path))] = decodeText(readBytes(path), path))),
    }
  }
}
