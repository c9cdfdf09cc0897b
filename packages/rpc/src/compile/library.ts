import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { ProtoInput } from '@mockdock/core/adapter'
import { builtInFile } from './built-in.ts'
import { Fault } from './fault.ts'
import type { ProtoFile } from './proto-file.ts'
import { isDescriptorSet, readSet } from './read-set.ts'
import { readText } from './text/read-text.ts'

/** A file that is there, but could not be read. */
export interface Unreadable {
  unreadable: string
}

type Found = ProtoFile | Unreadable | undefined

const slashed = (path: string): string => path.split(sep).join('/')

function* ancestorsOf(file: string): Generator<string> {
  for (let inner = file, dir = dirname(file); dir !== inner; inner = dir, dir = dirname(dir)) yield dir
}

/** Finds files and reads each once, by whichever route it is reached. */
export class Library {
  readonly #input: ProtoInput
  readonly #onFault: (file: string, place: string, message: string) => void
  readonly #byPath = new Map<string, Found>()
  /** A link or a copy has another path, and is the same file. */
  readonly #byText = new Map<string, Found>()
  /** The built-in files, and those of descriptor sets. */
  readonly #byName = new Map<string, ProtoFile>()

  constructor(input: ProtoInput, onFault: (file: string, place: string, message: string) => void) {
    this.#input = input
    this.#onFault = onFault
  }

  /** The files that the user named. */
  named(): ProtoFile[] {
    const paths = [...new Set(this.#input.files.map((file) => resolve(file)))]
    const found = paths.flatMap((path) => {
      const files = isDescriptorSet(path) ? this.#set(path) : this.#text(path)
      if (!files) this.#onFault(path, this.#input.nameOf(path), 'does not exist. Correct the "proto" option.')
      return files ?? []
    })
    return [...new Set(found.filter((file) => 'proto' in file))]
  }

  /** The file that `from` means by an import. */
  imported(name: string, from: ProtoFile): Found {
    const known = this.#builtIn(name) ?? this.#byName.get(name)
    if (known || !from.source) return known
    for (const dir of new Set([...this.#input.includeDirs, ...ancestorsOf(from.source)])) {
      const file = this.#text(join(dir, name))
      if (!file) continue
      if ('proto' in file) file.proto.name ||= name
      return file
    }
    return undefined
  }

  /** The name of a file that nothing imports: its path from an include folder, as protoc would have it. */
  pathOf(source: string): string {
    const paths = this.#input.includeDirs.map((dir) => relative(dir, source))
    const inside = paths.find((path) => path.split(sep)[0] !== '..' && !isAbsolute(path))
    return slashed(inside ?? relative(dirname(source), source))
  }

  #builtIn(name: string): ProtoFile | undefined {
    if (!name.startsWith('google/protobuf/')) return undefined
    const file = this.#byName.get(name) ?? builtInFile(name)
    if (file) this.#byName.set(name, file)
    return file
  }

  #set(path: string): ProtoFile[] | Found {
    return this.#guarded(path, () => {
      const bytes = this.#input.readBytes(path)
      return (
        bytes &&
        readSet(bytes, path, this.#input.nameOf(path)).map((file) => {
          const { name } = file.proto
          const known = this.#builtIn(name) ?? this.#byName.get(name) ?? file
          this.#byName.set(name, known)
          return known
        })
      )
    })
  }

  #text(path: string): Found {
    if (!this.#byPath.has(path))
      this.#byPath.set(
        path,
        this.#guarded(path, () => this.#readText(path)),
      )
    return this.#byPath.get(path)
  }

  #readText(path: string): Found {
    const text = this.#input.readText(path)
    if (text === undefined) return undefined
    const copied = /\/(google\/protobuf\/.*)$/.exec(slashed(path))?.[1]
    const file =
      (copied && this.#builtIn(copied)) ||
      this.#byText.get(text) ||
      readText(text, path, this.#input.nameOf(path))
    this.#byText.set(text, file)
    return file
  }

  #guarded<Read>(path: string, read: () => Read): Read | Unreadable {
    try {
      return read()
    } catch (error) {
      const name = this.#input.nameOf(path)
      const { message } = error as Error
      if (error instanceof Fault) this.#onFault(path, error.line ? `${name}:${error.line}` : name, message)
      else this.#onFault(path, name, `cannot be read: ${message}`)
      return { unreadable: name }
    }
  }
}
