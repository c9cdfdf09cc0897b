import type { Problems } from '../base/problems.ts'
import { listSome } from '../base/show-value.ts'
import type { Locator } from './run/locator.ts'

interface Failure {
  name: string
  /** Worded at once, while the run that threw is there to tell the line. */
  explanation: string
  /** Whether the file's last good version goes on in its place. */
  recovered: boolean
}

const MAX_NAMES_SHOWN = 12

/** Reports each error once, with the mock files that it passed through and so kept from loading. */
export class LoadFailures {
  readonly #problems: Problems
  readonly #locator: Locator
  readonly #isEntry: (name: string) => boolean
  readonly #reported = new WeakSet<object>()
  /** During a load, the files that each error has failed, from the one that threw it. */
  #gathered: Map<unknown, Failure[]> | undefined

  constructor(problems: Problems, locator: Locator, isEntry: (name: string) => boolean) {
    this.#problems = problems
    this.#locator = locator
    this.#isEntry = isEntry
  }

  add(file: string, error: unknown, recovered: boolean): void {
    const name = this.#locator.nameOf(file)
    const earlier = this.#gathered?.get(error) ?? []
    const failure = {
      name,
      recovered,
      explanation: earlier[0]?.explanation ?? this.#locator.explain(error, name),
    }
    // Two files that throw the same string have two faults.
    if (!this.#gathered || Object(error) !== error) return this.#report(error, [failure])
    this.#gathered.set(error, [...earlier, failure])
  }

  /** Holds the reports back until `load` has shown all the files that they concern. */
  async during(load: () => Promise<void>): Promise<void> {
    const gathered = (this.#gathered = new Map<unknown, Failure[]>())
    try {
      await load()
    } finally {
      this.#gathered = undefined
      for (const [error, failures] of gathered) this.#report(error, failures)
    }
  }

  #report(error: unknown, failures: Failure[]): void {
    const { name, recovered, explanation } = failures[0]!
    const isKnown = this.#reported.has(error as object)
    if (Object(error) === error) this.#reported.add(error as object)
    const lost = failures
      .slice(isKnown ? 0 : 1)
      .flatMap((failure) => (!failure.recovered && this.#isEntry(failure.name) ? [failure.name] : []))
    if (isKnown && lost.length === 0) return
    const lines = [
      `Could not load ${explanation}`,
      ...(lost.length > 0
        ? [
            `The mocks of ${listSome(lost.sort(), MAX_NAMES_SHOWN, 'more files')} depend on it, and are not served.`,
          ]
        : []),
      recovered ? 'Its last good version is still served.' : 'The other files are still served.',
    ]
    this.#problems.report(name, 'error', lines.join('\n'))
  }
}
