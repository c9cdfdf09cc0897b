import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../log/show-value.ts'
import { writeAtomically } from '../process/write-atomically.ts'
import type { SourceError } from '../run/module-source.ts'
import type { RecordSettings } from './options.ts'
import { readOwnRecording, readRecordingFile } from './recording-file.ts'
import { formatRecording, type RecordedRequest, type RecordedResponse, type Recording } from './recording.ts'
import { oneOf, Redactor } from './redact.ts'
import { canonical, fileStem, requestKey, routeOf } from './request-key.ts'

interface Entry {
  path: string
  key: string
  route: string
  /** Another tool's recording is kept here. Our own is read when it is needed, so bodies cost no memory. */
  foreign?: Recording
}

export interface Found extends Recording {
  /** From the root. */
  file: string
}

export function isGatewayError(status: number): boolean {
  return status >= 502 && status <= 504
}

/** Our own first, then successes. */
function rankOf({ foreign }: Entry): number {
  return foreign ? (foreign.response.status < 400 ? 1 : 2) : 0
}

/** The recordings in one folder, indexed by request. */
export class RecordingStore {
  readonly settings: RecordSettings
  readonly redactor: Redactor
  readonly isIgnored: (name: string) => boolean
  readonly #warn: (message: string) => void
  readonly #byPath = new Map<string, Entry[]>()
  readonly #byKey = new Map<string, Entry[]>()
  readonly #routes = new Map<string, number>()
  readonly #damage = new Map<string, string>()

  constructor(settings: RecordSettings, warn: (message: string) => void) {
    this.settings = settings
    this.redactor = new Redactor(settings.redact)
    this.isIgnored = oneOf(settings.ignore)
    this.#warn = warn
  }

  /** Reads a file, or all that is below a folder, again. `onFolder` hears of each folder before it is listed. */
  async refresh(path = this.settings.dir, onFolder?: (folder: string) => void): Promise<void> {
    const stats = existsSync(path) ? statSync(path, { throwIfNoEntry: false }) : undefined
    if (stats?.isFile()) return /\.(?:json|har)$/i.test(path) ? this.#read(path) : undefined
    if (this.#byPath.has(path)) return this.#index(path, [])
    for (const known of this.#byPath.keys())
      if (known.startsWith(path + sep) && !existsSync(known)) this.#index(known, [])
    if (!stats) return
    onFolder?.(path)
    for (const name of readdirSync(path).sort())
      if (!name.startsWith('.')) await this.refresh(join(path, name), onFolder)
  }

  /** Whether anything is recorded for the path, which is known without reading a request's body. */
  hasRoute(method: string, pathname: string): boolean {
    return this.#routes.has(routeOf(method, pathname))
  }

  /** `request` is redacted already. */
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
        response: this.redactor.response(found.response),
      }))
  }

  /** Returns the file, if one was written. Throws when it cannot be. */
  save(request: RecordedRequest, given: RecordedResponse): string | undefined {
    const { dir, overwrite = true, gitignore = true, expires } = this.settings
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
    if (isCurrent && (!overwrite || isGatewayError(response.status))) return undefined
    if (!expires && isDeepStrictEqual(earlier?.response, JSON.parse(JSON.stringify(response))))
      return undefined

    if (gitignore && !existsSync(join(dir, '.gitignore'))) writeAtomically(join(dir, '.gitignore'), '*\n')
    const stored = { ...request, query: canonical(request.query, () => false) as RecordedRequest['query'] }
    const text = formatRecording({ recordedAt: new Date().toISOString(), request: stored, response })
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
      if (recording && !this.#hasExpired(recording)) return { ...recording, file: this.#nameOf(path) }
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
    try {
      const read = await readRecordingFile(path, (index) =>
        this.#warn(`Entry ${index + 1} of ${this.#nameOf(path)} is not a whole recording, and is skipped.`),
      )
      this.#index(
        path,
        Array.isArray(read)
          ? read.map((foreign) => ({ ...this.#entryOf(path, foreign), foreign }))
          : [this.#entryOf(path, read)],
      )
      this.#damage.delete(path)
    } catch (error) {
      this.#index(path, [])
      this.#reportDamage(path, error)
    }
  }

  #reportDamage(path: string, error: unknown): void {
    const cause = messageOf(error).replace(/\.$/, '')
    if ((error as NodeJS.ErrnoException).code === 'ENOENT' || this.#damage.get(path) === cause) return
    this.#damage.set(path, cause)
    const line = (error as Partial<SourceError>).position?.line
    this.#warn(
      `The recording ${this.#nameOf(path)}${line ? `:${line}` : ''} is damaged: ${cause}. It is skipped and left as it is; mend or delete it.`,
    )
  }

  #index(path: string, entries: Entry[]): void {
    for (const { key, route } of this.#byPath.get(path) ?? []) {
      const others = this.#byKey.get(key)?.filter((entry) => entry.path !== path) ?? []
      if (others.length > 0) this.#byKey.set(key, others)
      else this.#byKey.delete(key)
      this.#count(route, -1)
    }
    for (const entry of entries) {
      // Among equals, the latest wins.
      this.#byKey.set(
        entry.key,
        [entry, ...(this.#byKey.get(entry.key) ?? [])].sort((a, b) => rankOf(a) - rankOf(b)),
      )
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
