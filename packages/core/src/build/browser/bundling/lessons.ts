import { resolve } from 'node:path'
import type { Message } from 'esbuild'
import { parseReference, postpone } from '../module-reference.ts'

/** esbuild's namespaces: the entry, the project's files, what `import()` fetches, and code that stands in. */
export const [ENTRY, LOCAL, LATER, STAND_IN] = ['entry', 'local', 'later', 'stand-in']

/** What only a failed attempt can tell, since esbuild alone knows the whole graph and which calls are in a `try`. */
export class Lessons {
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

  /** Returns whether another attempt could go further. */
  learn(errors: readonly Message[]): boolean {
    const before = this.#known.size
    for (const error of errors) {
      const lesson = this.#learnFrom(error)
      if (lesson !== undefined) this.#known.add(lesson)
    }
    return this.#known.size > before
  }

  #learnFrom({ text, location }: Message): string | undefined {
    if (!location) return undefined
    const { file, lineText, column, length } = location
    if (text.startsWith('This require call is not allowed')) {
      if (file.startsWith(`${LATER}:`)) this.awaited.add(file.slice(LATER.length + 1))
      else if (file.startsWith(`${ENTRY}:`)) {
        const literal = Buffer.from(lineText).toString('utf8', column, column + length)
        this.entry = postpone(this.entry, parseReference(JSON.parse(literal) as string))
        return literal
      }
      return file
    }
    const [, path, name] =
      new RegExp(`^No matching export in "${LOCAL}:(.*)" for import "(.*)"$`).exec(text) ?? []
    if (path !== undefined) {
      this.missingExports.set(path, (this.missingExports.get(path) ?? new Set<string>()).add(name!))
      return text
    }
    const [, specifier] = /^Could not resolve "(.*)"$/.exec(text) ?? []
    if (specifier === undefined) return undefined
    const key = `${resolve(this.#root, file)}\0${specifier}`
    this.#unguarded.add(key)
    return key
  }
}
