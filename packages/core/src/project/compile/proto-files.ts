import { readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { messageOf } from '../../base/show-value.ts'
import type { ProtoSettings } from '../../model/proto-options.ts'
import type { ProtoInput, ProtoResult } from '../../model/rpc-plugin.ts'
import { canonicalPath } from '../../node/disk/canonical-path.ts'
import { isFile } from '../../node/disk/folder-entries.ts'
import { EMPTY_FILE_MS } from '../../node/disk/half-written.ts'
import { listFiles } from './list-files.ts'
import { decodeText } from '../formats/decode-text.ts'
import { findRpc } from '../protos/find-rpc.ts'
import { protoModuleOf, type ProtoModule } from '../protos/proto-module.ts'

type Compile = (input: ProtoInput) => ProtoResult
type Problems = ProtoModule['problems']

const PROTO_FILE = /\.proto$/i
const isError = ({ level }: Problems[number]): boolean => level === 'error'

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** Finds and compiles the files of the `proto` option, and knows which changes matter to them. */
export class ProtoFiles {
  readonly id: string
  readonly #root: string
  readonly #settings: ProtoSettings
  readonly #onLookUp: (path: string) => void
  /** Every path that the last compile asked for, found or not, with the folders above it. */
  readonly #asked = new Set<string>()
  readonly #listed = new Set<string>()
  /** The files as they were when they last compiled without an error. */
  #lastGood = new Map<string, Buffer | undefined>()

  constructor(root: string, settings: ProtoSettings, onLookUp: (path: string) => void) {
    this.id = protoModuleOf(root)
    this.#root = root
    this.#settings = settings
    this.#onLookUp = onLookUp
  }

  dependsOn(path: string): boolean {
    return (
      this.#asked.has(path) || (this.#listed.has(dirname(path)) && (PROTO_FILE.test(path) || isFolder(path)))
    )
  }

  /** Rejects only when the compiler is not installed. */
  async compile(trustsEmpty = false): Promise<ProtoModule> {
    const { compileProtos } = (await import(pathToFileURL(findRpc(this.#root, '/compile')).href)) as {
      compileProtos: Compile
    }
    this.#asked.clear()
    this.#listed.clear()
    const problems: Problems = []
    const named = this.#find(problems)
    const read = new Map<string, Buffer | undefined>()
    const compileFrom = (contents: typeof read): ProtoResult =>
      compileProtos({ ...named, ...this.#readers(contents, problems) })

    const result = compileFrom(read)
    // One file's save has them all read, perhaps in the middle of another's.
    if (!trustsEmpty && [...read.values()].some((bytes) => bytes?.length === 0))
      return sleep(EMPTY_FILE_MS).then(() => this.compile(true))
    const faulty = result.problems.filter(isError).map(({ file }) => file)
    let { set } = result
    let outcome = ''
    if (faulty.length === 0) this.#lastGood = read
    else if (faulty.every((file) => this.#lastGood.get(file))) {
      const mended = compileFrom(
        new Map([...read, ...faulty.map((file) => [file, this.#lastGood.get(file)] as const)]),
      )
      if (!mended.problems.some(isError)) {
        set = mended.set
        outcome = '\nIts last good version is still served.'
      }
    }
    for (const { level, message } of result.problems)
      problems.push({ level, message: level === 'error' ? message + outcome : message })
    return { set, prefix: this.#settings.prefix, problems }
  }

  #nameOf(file: string): string {
    return relative(this.#root, file).replaceAll(sep, '/') || '.'
  }

  #ask(path: string): void {
    for (const each of new Set([path, canonicalPath(path)])) {
      this.#onLookUp(each)
      for (let step = each; !this.#asked.has(step); step = dirname(step)) this.#asked.add(step)
    }
  }

  #locate(written: string): string {
    this.#ask(resolve(this.#root, written))
    return canonicalPath(resolve(this.#root, written))
  }

  #find(problems: Problems): Pick<ProtoInput, 'files' | 'includeDirs'> {
    const includeDirs = this.#settings.includeDirs.map((written) => this.#locate(written))
    for (const folder of includeDirs.filter((each) => !isFolder(each))) {
      const message = `proto.includeDirs names ${this.#nameOf(folder)}, which is not a folder. Correct it, or leave it out.`
      problems.push({ level: 'warn', message })
    }
    const files: string[] = []
    for (const path of this.#settings.files.map((written) => this.#locate(written))) {
      const fault = (level: 'warn' | 'error', issue: string): void =>
        void problems.push({ level, message: `The proto option names ${this.#nameOf(path)}, which ${issue}` })
      if (isFile(path)) files.push(path)
      else if (isFolder(path)) {
        const found = this.#list(path)
        if (found.length === 0)
          fault('warn', 'holds no .proto file. A descriptor set must be named by itself.')
        files.push(...found)
        includeDirs.push(path)
      } else if (/[*{]/.test(this.#nameOf(path)))
        fault('error', 'is a glob. Name the folder instead, and all the .proto files below it are read.')
      else fault('error', `does not exist (searched ${path}).`)
    }
    return { files: [...new Set(files)], includeDirs: [...new Set(includeDirs)] }
  }

  #list(top: string): string[] {
    const onFolder = (folder: string): void => {
      this.#listed.add(folder)
      this.#ask(folder)
    }
    return listFiles(top, { onFolder })
      .filter((name) => PROTO_FILE.test(name))
      .map((name) => join(top, name))
  }

  /** `contents` keeps each file as it was first read. */
  #readers(
    contents: Map<string, Buffer | undefined>,
    problems: Problems,
  ): Pick<ProtoInput, 'readBytes' | 'readText' | 'nameOf'> {
    const attempt = <Value>(file: string, read: () => Value): Value | undefined => {
      try {
        return read()
      } catch (error) {
        const message = `Could not read ${this.#nameOf(file)}: ${messageOf(error)}`
        if (!problems.some((known) => known.message === message)) problems.push({ level: 'error', message })
        return undefined
      }
    }
    const readBytes = (file: string): Buffer | undefined => {
      if (!contents.has(file)) {
        this.#ask(file)
        contents.set(file, isFile(file) ? attempt(file, () => readFileSync(file)) : undefined)
      }
      return contents.get(file)
    }
    return {
      readBytes,
      readText(file) {
        const bytes = readBytes(file)
        return bytes && attempt(file, () => decodeText(bytes, file, true))
      },
      nameOf: (file) => this.#nameOf(file),
    }
  }
}
