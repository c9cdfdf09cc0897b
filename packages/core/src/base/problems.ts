import type { Logger } from './logger.ts'

export interface Problem {
  file: string
  level: 'warn' | 'error'
  message: string
}

/** What is wrong with the mock files now. */
export class Problems {
  readonly #logger: Logger
  readonly #byFile = new Map<string, Problem[]>()
  readonly #causes = new WeakSet<object>()
  readonly #onChange: () => void

  constructor(logger: Logger, onChange: () => void) {
    this.#onChange = onChange
    this.#logger = logger
  }

  /** A `cause` passes through every importer of the module that threw it, and is reported for the first. */
  report(file: string, level: Problem['level'], message: string, cause?: unknown): void {
    if (typeof cause === 'object' && cause !== null) {
      if (this.#causes.has(cause)) return
      this.#causes.add(cause)
    }
    const problems = this.#byFile.get(file) ?? []
    // A route that also answers under its full name is two mocks with the same faults, and a reset reads a file again.
    if (problems.some((problem) => problem.message === message)) return
    problems.push({ file, level, message })
    this.#byFile.set(file, problems)
    this.#logger.write(level, message)
    this.#onChange()
  }

  /** Lists a problem again that has been logged before. */
  restore(problem: Problem): void {
    this.#byFile.set(problem.file, [...(this.#byFile.get(problem.file) ?? []), problem])
    this.#onChange()
  }

  /** Takes back one problem that has passed. */
  withdraw(file: string, message: string): void {
    const rest = this.#byFile.get(file)?.filter((problem) => problem.message !== message)
    if (!rest) return
    this.#byFile.set(file, rest)
    this.#onChange()
  }

  has(file: string): boolean {
    return Boolean(this.#byFile.get(file)?.length)
  }

  clear(file: string): void {
    if (this.#byFile.delete(file)) this.#onChange()
  }

  list(): Problem[] {
    return [...this.#byFile.values()].flat()
  }
}
