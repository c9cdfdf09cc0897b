import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../../base/show-value.ts'
import type { SourceError } from '../../base/source-error.ts'
import { isInside, relativePath } from '../../node/disk/canonical-path.ts'
import { writeAtomically } from '../../node/disk/write-atomically.ts'
import { keyedDigest } from '../../node/secret-key.ts'
import { sha256 } from '../../node/sha256.ts'
import { byTime, chooseForeign } from '../../observers/recording/choose-recording.ts'
import { describeImport } from '../../observers/recording/import-report.ts'
import { maskRecording } from '../../observers/recording/mask-recording.ts'
import { formatRecording } from '../../observers/recording/recording-format.ts'
import { RecordingIndex, type Entry } from '../../observers/recording/recording-index.ts'
import {
  isGatewayError,
  type RecordedResponse,
  type Recording,
  type StoredRequest,
} from '../../observers/recording/recording.ts'
import type { Found, Recordings } from '../../observers/recording/recordings.ts'
import { canonical } from '../../observers/recording/request-text.ts'
import { withStep, type SequenceState } from '../../observers/recording/sequence.ts'
import { joinIssued } from '../../observers/recording/users.ts'
import { oneOf, type IsNamed } from '../../observers/secrets/names.ts'
import { Secrets } from '../../observers/secrets/secrets.ts'
import { REDACTED } from '../../observers/secrets/stand-in.ts'
import { fileStem, GITIGNORE } from './file-names.ts'
import { isNamedLikeBodyFile, listRecordingFiles } from './list-recordings.ts'
import { OpenFiles } from './open-files.ts'
import { RecentFiles } from './recent-files.ts'
import { readOwnRecording, readRecordingFile, type Imported } from './recording-file.ts'
import type { RecordSettings } from './settings.ts'

type Log = (level: 'info' | 'warn', message: string) => void

interface FileEntry extends Entry {
  path: string
  /** Another tool's recording is kept here. Our own is read when it is needed, so few bodies are in memory. */
  foreign?: Recording
}

const asStored = (step: RecordedResponse): unknown => JSON.parse(JSON.stringify(step))

function isSameSequence(a: RecordedResponse[], b: RecordedResponse[]): boolean {
  return (
    a.length === b.length &&
    a.every((step, at) => step === b[at] || isDeepStrictEqual(asStored(step), asStored(b[at]!)))
  )
}

/** The recordings in one folder, indexed by request. */
export class RecordingStore implements Recordings {
  readonly settings: RecordSettings
  readonly secrets: Secrets
  readonly isIgnored: IsNamed
  readonly index: RecordingIndex<FileEntry>
  readonly #log: Log
  readonly #byPath = new Map<string, FileEntry[]>()
  readonly #files = new OpenFiles()
  readonly #recent = new RecentFiles()
  /** What was last said of each file, so that it is said once. */
  readonly #reports = new Map<string, string>()
  /** For each HAR, the files that it keeps bodies in. */
  readonly #bodyFiles = new Map<string, string[]>()

  constructor(settings: RecordSettings, log: Log) {
    this.settings = settings
    this.secrets = new Secrets({ redact: settings.redact, digest: keyedDigest }, (secret) =>
      this.#recent.searchFor(secret),
    )
    this.isIgnored = oneOf(settings.ignore)
    this.index = new RecordingIndex(this.secrets, this.isIgnored, sha256)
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
    return this.index.hasRoute(method, pathname)
  }

  find(request: StoredRequest): Found | undefined {
    const asked = this.index.describe(request)
    this.#maskRecent()
    if (this.index.withKey(asked.key).length === 0)
      this.#catchUp(`${this.#stemOf(asked.masked, { ...asked, vary: [] })}.json`)
    for (const entry of this.index.matches(asked)) {
      const found = this.#open(entry)
      if (found) return { ...found, isExact: found.key === this.#idOf({ ...entry, caller: asked.caller }) }
    }
    return undefined
  }

  /** Every recording that would be replayed, without its secrets. Of one request's, a stranger gets the first. */
  list(): Found[] {
    const byId = new Map<string, Found>()
    for (const entry of this.index.groups().flat()) {
      const found = byId.has(this.#idOf(entry)) ? undefined : this.#open(entry)
      if (found) byId.set(found.key, found)
    }
    // A file that was written by hand, or by another tool, may hold a secret that only another file gives away.
    for (const found of byId.values()) this.secrets.learn((masker) => maskRecording(masker, found))
    return [...byId.values()].map((found) => this.#masked(found))
  }

  save(request: StoredRequest, response: RecordedResponse, sequences: SequenceState): string | undefined {
    const { overwrite = true, expires, sequence, replay } = this.settings
    const given = { recordedAt: new Date().toISOString(), request, responses: [response] }
    const recording = this.#masked(given)
    const entry = this.index.entryOf(recording)
    const issued = this.index.users.issuedBy(given, entry.key)
    this.#maskRecent()
    const stem = this.#stemOf(recording.request, entry)
    const others = this.index.withKey(entry.key).filter(({ isForeign }) => !isForeign)
    let path = others.find((other) => this.#takesPlaceOf(entry, other))?.path ?? `${stem}.json`
    let earlier: Recording | undefined
    // A file whose request was edited by hand now belongs to that other request.
    for (let suffix = 2; existsSync(path); path = `${stem}-${suffix++}.json`) {
      earlier = this.#readOwn(path)
      if (!earlier) return undefined
      if (this.#takesPlaceOf(entry, this.index.entryOf(earlier))) break
      earlier = undefined
    }
    const found = earlier ? undefined : this.find(request)
    const isCurrent = earlier ? !this.#hasExpired(earlier) : Boolean(found?.isExact || found?.isForeign)
    const before = earlier?.responses ?? []
    const count = earlier && isCurrent ? sequences.recorded(this.#idOf(entry)) : 0
    if (isCurrent && count === 0 && !overwrite) return undefined
    if ((isCurrent || found) && isGatewayError(response.status) && (count === 0 || replay === 'fallback'))
      return undefined
    const responses = withStep(before, count, recording.responses[0]!)
    if (sequence) sequences.setRecorded(this.#idOf(entry), count + 1)
    // Its time says which caller's answer is the latest.
    const isLatest = others.every(
      (other) => other.path === path || other.time < Date.parse(earlier?.recordedAt ?? ''),
    )
    if (!expires && isLatest && isSameSequence(before, responses)) return undefined

    this.#write(
      path,
      { ...recording, responses, issued: joinIssued(earlier?.issued, issued) },
      overwrite || earlier !== undefined,
    )
    return this.#nameOf(path)
  }

  #masked<Given extends Recording>(recording: Given): Given {
    return this.secrets.mask((masker) => maskRecording(masker, recording)).result
  }

  #idOf({ key, caller, vary }: Pick<Entry, 'key' | 'caller' | 'vary'>): string {
    const variant = this.index.variantOf(caller, vary)
    return variant ? sha256(key + variant) : key
  }

  #stemOf(masked: StoredRequest, entry: Pick<Entry, 'key' | 'caller' | 'vary'>): string {
    return join(this.settings.dir, fileStem(masked, this.#idOf(entry)))
  }

  /** A sign-in that was stored with no stand-in for its password gives way to the first that has one. */
  #takesPlaceOf(entry: Entry, other: Entry): boolean {
    if (entry.key !== other.key) return false
    const vary = [...new Set([...entry.vary, ...other.vary])]
    const variant = this.index.variantOf(other.caller, vary)
    const isSignIn =
      entry.caller.passwords.length > 0 && entry.status < 400 && other.wildcards.includes(REDACTED)
    return variant === this.index.variantOf(entry.caller, vary) || (variant === '' && isSignIn)
  }

  #write(path: string, recording: Recording, overwrite = true): void {
    const { dir, gitignore = true } = this.settings
    if (gitignore && !existsSync(join(dir, '.gitignore'))) writeAtomically(join(dir, '.gitignore'), GITIGNORE)
    const query = canonical(recording.request.query, () => false) as StoredRequest['query']
    const written = { ...recording, request: { ...recording.request, query } }
    const parts = formatRecording(written)
    writeAtomically(path, parts, { overwrite })
    this.#recent.add(path, parts)
    if (recording.responses.length > 1) this.#files.noteWritten(path, written)
    this.#index(path, [this.#entryOf(path, recording)])
  }

  /** Writes again the files that hold what has since turned out to be a secret. One in a path is in the name too. */
  #maskRecent(): void {
    for (const path of this.#recent.takeLeaking()) {
      const stored = this.#readOwn(path)
      if (!stored) continue
      const masked = this.#masked(stored)
      const isSameName = masked.request.pathname === stored.request.pathname
      this.#write(
        isSameName ? path : `${this.#stemOf(masked.request, this.index.entryOf(masked))}.json`,
        masked,
      )
      if (isSameName) continue
      rmSync(path, { force: true })
      this.#forget(path)
    }
  }

  #nameOf(path: string): string {
    return relativePath(this.settings.root, path)
  }

  #hasExpired({ recordedAt }: Recording): boolean {
    const { expires } = this.settings
    return Boolean(expires && recordedAt && Date.now() - Date.parse(recordedAt) > expires * 1000)
  }

  #open(entry: FileEntry): Found | undefined {
    const { path, foreign, isForeign } = entry
    const recording = foreign ?? this.#readOwn(path)
    if (!recording || this.#hasExpired(recording)) return undefined
    return { ...recording, file: this.#nameOf(path), key: this.#idOf(entry), isForeign }
  }

  #readOwn(path: string): Recording | undefined {
    try {
      return this.#files.read(path)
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

  #entryOf(path: string, recording: Recording): FileEntry {
    return { ...this.index.entryOf(recording), path }
  }

  async #read(path: string): Promise<void> {
    if (this.#files.isAsWritten(path)) return
    // Two edits in one tick of the file system's clock may leave the same stamp.
    this.#files.forget(path)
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
    const repeats = new Map<string, Recording[]>()
    for (const recording of current.toSorted(byTime)) {
      const entry = this.index.entryOf(recording)
      const id = this.#idOf(entry)
      if (!repeats.has(id)) repeats.set(id, [])
      repeats.get(id)!.push({ ...recording, issued: this.index.users.issuedBy(recording, entry.key) })
    }
    const entries = [...repeats.values()].map((group) => {
      const foreign = chooseForeign(group, this.settings.sequence)
      return { ...this.#entryOf(path, foreign), isForeign: true, foreign }
    })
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
    this.#files.forget(path)
    this.#reports.delete(path)
    this.#bodyFiles.delete(path)
  }

  #index(path: string, entries: FileEntry[]): void {
    for (const entry of this.#byPath.get(path) ?? []) this.index.remove(entry)
    for (const entry of entries) this.index.add(entry)
    if (entries.length > 0) this.#byPath.set(path, entries)
    else this.#byPath.delete(path)
  }
}
