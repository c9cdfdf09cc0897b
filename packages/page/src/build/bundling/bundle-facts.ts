import { resolve } from 'node:path'
import type { Message } from 'esbuild'
import { postpone, type Reference } from '../module-reference.ts'

/** esbuild's namespaces: the entry, the project's files, what `import()` fetches, and code that stands in. */
export const [ENTRY, LOCAL, LATER, STAND_IN] = ['entry', 'local', 'later', 'stand-in']

/** What is known only once esbuild has seen the whole graph. Each new fact has the mocks bundled again. */
export class BundleFacts {
  entry: string
  /** The `LATER` modules that lead to a top-level `await`. */
  readonly awaited = new Set<string>()
  /** By the path of a `LOCAL` module. Dev has them undefined, and has warned of them. */
  readonly missingExports = new Map<string, Set<string>>()
  readonly #unguarded = new Set<string>()
  readonly #root: string
  readonly #known = new Set<string>()

  constructor(entry: string, root: string) {
    this.entry = entry
    this.#root = root
  }

  /** Whether a package has a `require` of this that cannot be resolved, outside any `try`. */
  isUnguarded(file: string, specifier: string): boolean {
    return this.#unguarded.has(`${file}\0${specifier}`)
  }

  /** It grows whenever another attempt could go further. */
  get count(): number {
    return this.#known.size
  }

  /** The entry refers to a module that leads to a top-level `await`, or a `LATER` module does. */
  learnOfAwait(waiter: Reference | string): void {
    if (typeof waiter === 'string') this.awaited.add(waiter)
    else this.entry = postpone(this.entry, waiter)
    this.#known.add(JSON.stringify(waiter))
  }

  learnFromErrors(errors: readonly Message[]): void {
    for (const error of errors) {
      const fact = this.#learnFrom(error)
      if (fact !== undefined) this.#known.add(fact)
    }
  }

  #learnFrom({ text, location }: Message): string | undefined {
    if (!location) return undefined
    const [, path, name] =
      new RegExp(`^No matching export in "${LOCAL}:(.*)" for import "(.*)"$`).exec(text) ?? []
    if (path !== undefined) {
      this.missingExports.set(path, (this.missingExports.get(path) ?? new Set<string>()).add(name!))
      return text
    }
    const [, specifier] = /^Could not resolve "(.*)"$/.exec(text) ?? []
    if (specifier === undefined) return undefined
    const key = `${resolve(this.#root, location.file)}\0${specifier}`
    this.#unguarded.add(key)
    return key
  }
}
