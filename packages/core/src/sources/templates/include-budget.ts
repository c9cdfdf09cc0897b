const MAX_INCLUSIONS = 10_000
const MAX_REPEATED_CHARACTERS = 20_000_000
/** A template that is one `$file` reads it twice, first to find its type. */
const FREE_READS = 2

/** Files that include each other many times multiply, as YAML's aliases do. One mock has one budget. */
export class IncludeBudget {
  readonly #reads = new Map<string, number>()
  #inclusions = 0
  #repeated = 0

  /** Returns why not, when the file cannot be included once more. */
  spend(file: string, characters: number): string | undefined {
    const reads = (this.#reads.get(file) ?? 0) + 1
    this.#reads.set(file, reads)
    if (reads > FREE_READS) this.#repeated += characters
    if (++this.#inclusions <= MAX_INCLUSIONS && this.#repeated <= MAX_REPEATED_CHARACTERS) return undefined
    return `One mock may include files ${MAX_INCLUSIONS.toLocaleString('en')} times, and repeat ${MAX_REPEATED_CHARACTERS / 1e6} million characters of them. Use $repeat for copies.`
  }
}
