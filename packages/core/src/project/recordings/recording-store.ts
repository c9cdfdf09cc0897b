import { existsSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../../base/show-value.ts'
import type { SourceError } from '../../base/source-error.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { isInside } from '../../node/disk/canonical-path.ts'
import { writeAtomically } from '../../node/disk/write-atomically.ts'
import {
  byPreference,
  chooseForeign,
  groupByKey,
  type Entry,
} from '../../observers/recording/choose-recording.ts'
import { describeImport } from '../../observers/recording/import-report.ts'
import { formatRecording } from '../../observers/recording/recording-format.ts'
import { isGatewayError, type RecordedResponse, type Recording } from '../../observers/recording/recording.ts'
import type { Found, Recordings } from '../../observers/recording/recordings.ts'
import { oneOf, Redactor } from '../../observers/recording/redact.ts'
import { canonical, routeOf } from '../../observers/recording/request-text.ts'
import { withStep, type SequenceState } from '../../observers/recording/sequence.ts'
import { isNamedLikeBodyFile, listRecordingFiles } from './list-recordings.ts'
import { readOwnRecording, readRecordingFile, type Imported } from './recording-file.ts'
import { fileStem, requestKey } from './request-key.ts'
import type { RecordSettings } from './settings.ts'

type Log = (level: 'info' | 'warn', message: string) => void

/** The recordings in one folder, indexed by request. */
export class RecordingStore implements Recordings {
  readonly settings: RecordSettings
  readonly redactor: Redactor
  readonly isIgnored: (name: string) => boolean
  readonly #log: Log
  readonly #byPath = new Map<string, Entry[]>()
  readonly #byKey = new Map<string, Entry[]>()
  readonly #routes = new Map<string, number>()
  /** What was last said of each file, so that it is said once. */
  readonly #reports = new Map<string, string>()
  /** For each HAR, the files that it keeps bodies in. */
  readonly #bodyFiles = new Map<string, string[]>()

  constructor(settings: RecordSettings, log: Log) {
    this.settings = settings
    this.redactor = new Redactor(settings.redact)
    this.isIgnored = oneOf(settings.ignore)
    this.#log = log
  }

  /** Reads files, and all that is below folders, again. `onFolder` hears of each folder before it is listed. */
  async refresh(
    paths: Iterable<string> = [this.settings.dir],
    onFolder?: (folder: string) => void,
  ): Promise<void> {
    const files = new Set<string>()
    for (const path of paths) {
      const known = this.#byPath.has(path) ? [path] : [...this.#byPath.keys(), ...this.#reports.keys()]
      for (const file of known) if (isInside(path, file) && !existsSync(file)) this.#forget(file)
      for (const [har, bodies] of this.#bodyFiles)
        if (bodies.some((body) => isInside(path, body))) files.add(har)
      try {
        for (const file of listRecordingFiles(path, onFolder)) files.add(file)
      } catch (error) {
        this.#log('warn', `Cannot read the recordings in ${path}: ${messageOf(error)}`)
      }
    }
    // HARs go first, since they say which of the other files are only bodies.
    const hars = new Set([...files].filter((file) => /\.har$/i.test(file) || this.#bodyFiles.has(file)))
    for (const har of hars) await this.#read(har)
    const bodies = new Set([...this.#bodyFiles.values()].flat())
    for (const file of files) if (!hars.has(file) && !bodies.has(file)) await this.#read(file)
  }

  hasRoute(method: string, pathname: string): boolean {
    return this.#routes.has(routeOf(method, pathname))
  }

  find(request: RecordedRequest): Found | undefined {
    const key = requestKey(request, this.isIgnored)
    if (!this.#byKey.has(key)) this.#catchUp(join(this.settings.dir, `${fileStem(request, key)}.json`))
    return this.#findByKey(key) ?? this.#findByKey(requestKey(request, this.isIgnored, true))
  }

  /** Every recording that would be replayed, redacted. */
  list(): Found[] {
    return [...this.#byKey.keys()]
      .flatMap((key) => this.#findByKey(key) ?? [])
      .map((found) => ({
        ...found,
        request: this.redactor.request(found.request),
        responses: found.responses.map((response) => this.redactor.response(response)),
      }))
  }

  save(request: RecordedRequest, given: RecordedResponse, sequences: SequenceState): string | undefined {
    const { dir, overwrite = true, gitignore = true, expires, sequence, replay } = this.settings
    const key = requestKey(request, this.isIgnored)
    const response = this.redactor.response(given)
    const stem = join(dir, fileStem(request, key))
    let path = this.#byKey.get(key)?.find(({ foreign }) => !foreign)?.path ?? `${stem}.json`
    let earlier: Recording | undefined
    // A file whose request was edited by hand now belongs to that other request.
    for (let suffix = 2; existsSync(path); path = `${stem}-${suffix++}.json`) {
      earlier = this.#readOwn(path)
      if (!earlier) return undefined
      if (this.#keyOf(earlier) === key) break
      earlier = undefined
    }
    const isCurrent = earlier ? !this.#hasExpired(earlier) : this.find(request) !== undefined
    const before = earlier?.responses ?? []
    const count = earlier && isCurrent ? sequences.recorded(key) : 0
    if (isCurrent && count === 0 && !overwrite) return undefined
    if (isCurrent && isGatewayError(response.status) && (count === 0 || replay === 'fallback'))
      return undefined
    const responses = withStep(before, count, response)
    if (sequence) sequences.setRecorded(key, count + 1)
    if (!expires && isDeepStrictEqual(before, JSON.parse(JSON.stringify(responses)))) return undefined

    if (gitignore && !existsSync(join(dir, '.gitignore'))) writeAtomically(join(dir, '.gitignore'), '*\n')
    const stored = { ...request, query: canonical(request.query, () => false) as RecordedRequest['query'] }
    const text = formatRecording({ recordedAt: new Date().toISOString(), request: stored, responses })
    writeAtomically(path, text, { overwrite: overwrite || earlier !== undefined })
    this.#index(path, [{ path, key, route: routeOf(request.method, request.pathname) }])
    return this.#nameOf(path)
  }

  #nameOf(path: string): string {
    return relative(this.settings.root, path).replaceAll(sep, '/')
  }

  #keyOf({ request, anyBody }: Recording): string {
    return requestKey(this.redactor.request(request), this.isIgnored, anyBody)
  }

  #hasExpired({ recordedAt }: Recording): boolean {
    const { expires } = this.settings
    return Boolean(expires && recordedAt && Date.now() - Date.parse(recordedAt) > expires * 1000)
  }

  #findByKey(key: string): Found | undefined {
    for (const { path, foreign } of this.#byKey.get(key) ?? []) {
      const recording = foreign ?? this.#readOwn(path)
      if (recording && !this.#hasExpired(recording))
        return { ...recording, file: this.#nameOf(path), key, isForeign: foreign !== undefined }
    }
    return undefined
  }

  #readOwn(path: string): Recording | undefined {
    try {
      return readOwnRecording(path)
    } catch (error) {
      this.#reportDamage(path, error)
      return undefined
    }
  }

  /** A file that was just mended, or made by another server, would be recorded over before the watcher told of it. */
  #catchUp(path: string): void {
    const recording = !this.#byPath.has(path) && existsSync(path) ? this.#readOwn(path) : undefined
    if (recording) this.#index(path, [this.#entryOf(path, recording)])
  }

  #entryOf(path: string, recording: Recording): Entry {
    const { method, pathname } = recording.request
    return { path, key: this.#keyOf(recording), route: routeOf(method, pathname) }
  }

  async #read(path: string): Promise<void> {
    if (/\.zip$/i.test(path))
      return this.#report(
        path,
        'warn',
        `${this.#nameOf(path)} is not replayed. If it holds a HAR, unzip it there.`,
      )
    // Playwright writes the bodies before the HAR that names them, and leaves those of earlier runs behind.
    const mayBeBody = isNamedLikeBodyFile(path)
    try {
      const read = mayBeBody ? readOwnRecording(path) : await readRecordingFile(path)
      if ('recordings' in read) return this.#import(path, read)
      this.#forget(path)
      this.#index(path, [this.#entryOf(path, read)])
    } catch (error) {
      this.#index(path, [])
      if (!mayBeBody) this.#reportDamage(path, error)
    }
  }

  #import(path: string, { recordings, skipped, bodyFiles }: Imported): void {
    const name = this.#nameOf(path)
    const current = recordings.filter((recording) => !this.#hasExpired(recording))
    const groups = groupByKey(current.map((foreign) => ({ ...this.#entryOf(path, foreign), foreign })))
    const entries = groups.map((group) => chooseForeign(group, this.settings.sequence))
    this.#index(path, entries)
    if (bodyFiles.length > 0) this.#bodyFiles.set(path, bodyFiles)
    else this.#bodyFiles.delete(path)

    const replayed = entries.reduce((sum, { foreign }) => sum + foreign.responses.length, 0)
    const counts = {
      expired: recordings.length - current.length,
      [this.settings.sequence ? 'pastLimit' : 'repeated']: current.length - replayed,
    }
    const { isFault, message } = describeImport(name, replayed, skipped, counts)
    this.#report(path, isFault ? 'warn' : 'info', message)
  }

  #report(path: string, level: 'info' | 'warn', message: string): void {
    if (this.#reports.get(path) !== message) this.#log(level, message)
    this.#reports.set(path, message)
  }

  #reportDamage(path: string, error: unknown): void {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return
    const cause = messageOf(error).replace(/\.$/, '')
    const line = (error as Partial<SourceError>).position?.line
    this.#report(
      path,
      'warn',
      `The recording ${this.#nameOf(path)}${line ? `:${line}` : ''} is damaged: ${cause}. It is skipped and left as it is; mend or delete it.`,
    )
  }

  #forget(path: string): void {
    this.#index(path, [])
    this.#reports.delete(path)
    this.#bodyFiles.delete(path)
  }

  #index(path: string, entries: Entry[]): void {
    for (const { key, route } of this.#byPath.get(path) ?? []) {
      const others = this.#byKey.get(key)?.filter((entry) => entry.path !== path) ?? []
      if (others.length > 0) this.#byKey.set(key, others)
      else this.#byKey.delete(key)
      this.#count(route, -1)
    }
    for (const entry of entries) {
      // Among equals, the one that was read last wins.
      this.#byKey.set(entry.key, [entry, ...(this.#byKey.get(entry.key) ?? [])].sort(byPreference))
      this.#count(entry.route, 1)
    }
    if (entries.length > 0) this.#byPath.set(path, entries)
    else this.#byPath.delete(path)
  }

  #count(route: string, change: number): void {
    const count = (this.#routes.get(route) ?? 0) + change
    if (count > 0) this.#routes.set(route, count)
    else this.#routes.delete(route)
  }
}
