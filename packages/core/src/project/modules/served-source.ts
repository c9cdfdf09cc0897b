import type { CompiledModule, ModuleSource } from './module-source.ts'

/** The run of a module that is served now. */
export type Served = (file: string) => { compiled?: CompiledModule } | undefined

/** Gives each module as it is served, which after a bad edit is its last good version, and tells which have changed since. */
export class ServedSource implements ModuleSource {
  readonly env: ModuleSource['env']
  readonly expressions: ModuleSource['expressions']
  readonly resolve: ModuleSource['resolve']
  readonly importPackage: ModuleSource['importPackage']
  readonly requirePackage: ModuleSource['requirePackage']
  readonly #source: ModuleSource
  readonly #served: Served
  readonly #given = new Map<string, { run: object | undefined; code: string | undefined }>()

  constructor(source: ModuleSource, served: Served) {
    this.env = source.env
    this.expressions = source.expressions
    this.resolve = source.resolve.bind(source)
    this.importPackage = source.importPackage.bind(source)
    this.requirePackage = source.requirePackage.bind(source)
    this.#source = source
    this.#served = served
  }

  prepare(file: string): Promise<void> | undefined {
    return this.#served(file) ? undefined : this.#source.prepare(file)
  }

  get(file: string): CompiledModule {
    const run = this.#served(file)
    this.#given.set(file, { run, code: run ? undefined : this.#codeOf(file) })
    return run?.compiled ?? this.#source.get(file)
  }

  /** Each is returned once. */
  takeChanged(): string[] {
    const changed: string[] = []
    for (const [file, { run, code }] of this.#given) {
      // A module that only a late `import()` asks for may never have been served.
      if (run ? run === this.#served(file) : code === this.#codeOf(file)) continue
      changed.push(file)
      this.#given.delete(file)
    }
    return changed
  }

  #codeOf(file: string): string | undefined {
    try {
      return (this.#served(file)?.compiled ?? this.#source.get(file)).code
    } catch {
      return undefined
    }
  }
}
