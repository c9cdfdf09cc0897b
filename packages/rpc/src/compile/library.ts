import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { ProtoInput } from '@mockdock/core/adapter'
import { builtInFile, commonFile } from './built-in.ts'
import { Fault } from './fault.ts'
import { within, type ProtoFile } from './proto-file.ts'
import { isDescriptorSet, readSet } from './read-set.ts'
import { declaredIn } from './symbols.ts'
import { readText } from './text/read-text.ts'

/** `broken` is a file that is there, and whose error has been told. */
export type Found = ProtoFile | 'broken' | 'missing'
type OnFault = (file: string, message: string) => void

const slashed = (path: string): string => path.split(sep).join('/')

function pathIn(dir: string, file: string): string | undefined {
  const path = relative(dir, file)
  return path.split(sep)[0] === '..' || isAbsolute(path) ? undefined : slashed(path)
}

function* ancestorsOf(file: string): Generator<string> {
  for (let inner = file, dir = dirname(file); dir !== inner; inner = dir, dir = dirname(dir)) yield dir
}

function namesIn(file: ProtoFile): string[] {
  const { service, package: scope } = file.proto
  const methods = service.flatMap(({ name, method }) =>
    method.map((each) => `${within(scope, name)}/${each.name}`),
  )
  return [...declaredIn(file).map(({ name }) => name), ...methods]
}

function covers(first: ProtoFile, second: ProtoFile): boolean {
  const names = new Set(namesIn(first))
  return namesIn(second).every((name) => names.has(name))
}

/** Finds files and reads each once, by whichever route it is reached. */
export class Library {
  readonly #input: ProtoInput
  readonly #onFault: OnFault
  readonly #byPath = new Map<string, Found>()
  /** A link or a copy has another path, and is the same file. */
  readonly #byText = new Map<string, ProtoFile>()
  readonly #builtIns = new Map<string, ProtoFile | undefined>()
  readonly #standIns = new Map<string, ProtoFile | undefined>()
  /** The files of each descriptor set, by name. */
  readonly #sets = new Map<string, Map<string, ProtoFile>>()
  /** The include folders that hold files which the user named. */
  readonly #roots: Set<string>

  constructor(input: ProtoInput, onFault: OnFault) {
    this.#input = input
    this.#onFault = onFault
    this.#roots = new Set(input.includeDirs.filter((dir) => input.files.some((file) => pathIn(dir, file))))
  }

  /** The files that the user named. */
  named(): ProtoFile[] {
    const paths = [...new Set(this.#input.files.map((file) => resolve(file)))]
    const usable = (path: string, found: Found | ProtoFile[]): ProtoFile[] => {
      if (found === 'missing')
        this.#onFault(path, `${this.#input.nameOf(path)} does not exist. Correct the "proto" option.`)
      return typeof found === 'string' ? [] : [found].flat()
    }
    const texts = paths
      .filter((path) => !isDescriptorSet(path))
      .flatMap((path) => usable(path, this.#text(path)))
    const sets = paths.filter(isDescriptorSet).flatMap((path) =>
      usable(
        path,
        this.#guarded(path, () => this.#readSet(path, texts)),
      ),
    )
    return [...new Set([...texts, ...sets])]
  }

  /** The file that `from` means by an import. */
  imported(name: string, { source }: ProtoFile): Found {
    const known = this.builtIn(name) ?? this.#sets.get(source ?? '')?.get(name) ?? this.#inSets(name)[0]
    if (known) return known
    const isRelative = /^\.\.?[/\\]/.test(name)
    // Two folders that the user named may each have a `common.proto`, and each means its own.
    const isForeign = (dir: string): number =>
      Number(this.#roots.has(dir) && !(source && pathIn(dir, source)))
    const included = isRelative ? [] : this.#input.includeDirs.toSorted((a, b) => isForeign(a) - isForeign(b))
    for (const dir of new Set([...included, ...(source ? ancestorsOf(source) : [])])) {
      const file = this.#text(join(dir, name))
      if (file === 'missing') continue
      if (file !== 'broken' && !isRelative) file.proto.name ||= name
      return file
    }
    return 'missing'
  }

  /**
   * For an import that is missing. A copy that the project keeps anywhere goes before the common file, as both
   * cannot declare one name. So ask only once every other import has been read.
   */
  standIn(name: string): ProtoFile | undefined {
    if (this.#standIns.has(name)) return this.#standIns.get(name)
    const common = commonFile(name)
    const names = new Set(common && namesIn(common))
    const read = [
      ...this.#byText.values(),
      ...[...this.#sets.values()].flatMap((files) => [...files.values()]),
    ]
    const copy = read.find(
      (file) => file.proto.package === common?.proto.package && namesIn(file).some((each) => names.has(each)),
    )
    if (copy) copy.proto.name ||= name
    this.#standIns.set(name, copy ?? common)
    return copy ?? common
  }

  /** The name of a file that nothing imports: its path from an include folder, as protoc would have it. */
  pathOf(source: string): string {
    return this.#input.includeDirs.map((dir) => pathIn(dir, source)).find(Boolean) ?? basename(source)
  }

  builtIn(name: string): ProtoFile | undefined {
    if (!this.#builtIns.has(name)) this.#builtIns.set(name, builtInFile(name))
    return this.#builtIns.get(name)
  }

  #inSets(name: string): ProtoFile[] {
    return [...this.#sets.values()].flatMap((files) => files.get(name) ?? [])
  }

  /** A file that the user named as text too is taken from the text, which is the newer. */
  #readSet(path: string, texts: ProtoFile[]): ProtoFile[] | 'missing' {
    const bytes = this.#input.readBytes(path)
    if (!bytes) return 'missing'
    const files = new Map<string, ProtoFile>()
    this.#sets.set(path, files)
    return readSet(bytes, path, this.#input.nameOf(path)).flatMap((file) => {
      const { name, package: scope } = file.proto
      const text = texts.find(
        ({ source = '', proto }) => proto.package === scope && slashed(source).endsWith(`/${name}`),
      )
      const known =
        this.builtIn(name) ?? text ?? this.#inSets(name).find((each) => covers(each, file)) ?? file
      known.proto.name ||= name
      files.set(name, known)
      return file.isImport ? [] : known
    })
  }

  #text(path: string): Found {
    if (!this.#byPath.has(path))
      this.#byPath.set(
        path,
        this.#guarded(path, () => this.#readText(path)),
      )
    return this.#byPath.get(path)!
  }

  #readText(path: string): Found {
    const text = this.#input.readText(path)
    if (text === undefined) return 'missing'
    const copied = /\/(google\/protobuf\/.*)$/.exec(slashed(path))?.[1] ?? ''
    const file =
      this.builtIn(copied) ?? this.#byText.get(text) ?? readText(text, path, this.#input.nameOf(path))
    this.#byText.set(text, file)
    return file
  }

  #guarded<Read>(path: string, read: () => Read): Read | 'broken' {
    try {
      return read()
    } catch (error) {
      const name = this.#input.nameOf(path)
      const { message } = error as Error
      if (error instanceof Fault)
        this.#onFault(path, `${name}${error.line ? `:${error.line}` : ''} ${message}`)
      else this.#onFault(path, `${name} cannot be read: ${message}`)
      return 'broken'
    }
  }
}
