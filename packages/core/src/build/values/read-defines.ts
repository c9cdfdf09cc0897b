import type { Host } from '../../model/host.ts'
import { definesIn } from '../../project/compile/compiler.ts'
import { compileDefines } from '../../project/compile/defines.ts'
import { tokenize } from '../../project/compile/find-calls.ts'
import type { ProjectSource } from '../../project/compile/project-source.ts'
import { RUNTIME } from '../../project/modules/module-source.ts'
import { MemberReads } from './member-reads.ts'
import { narrowLiteral, takesAll, type Use } from './narrow-literal.ts'

/** Every host sets these, and none is a secret. */
export const STANDARD_ENV = ['MODE', 'DEV', 'PROD', 'SSR', 'BASE_URL']

/** The names and strings in code. */
export function namesIn(code: string): string[] {
  // A shell sets `_`, which in code is an unused parameter or lodash.
  return tokenize(code)
    .filter(({ type, value }) => /^(?:IdentifierName|StringLiteral)$/.test(type) && value !== '_')
    .map(({ type, value }) => (type === 'StringLiteral' ? value.slice(1, -1) : value))
}

/** An env object holds far more than mocks need, so code that takes all of it gets only the values that it names. */
export function byNameOnly(uses: readonly Use[], names: () => Iterable<string>): readonly Use[] {
  if (!uses.some(takesAll)) return uses
  return [...STANDARD_ENV, ...names()]
    .map((name) => ({ path: [name], isShallow: false }))
    .filter((use) => !takesAll(use))
}

export interface NarrowedDefines {
  /** For esbuild, in place of the host's. */
  replacements: Record<string, string>
  /** The env objects among them that the file uses as a whole. */
  takenWhole: string[]
}

/** Cuts the defines that are objects down to what one file reads. esbuild gives each file a copy of its own. */
export class ReadDefines {
  /** The host's, and then those that were cut down. */
  readonly expressions: string[]
  readonly #source: ProjectSource
  readonly #objects: [name: string, code: string][]

  constructor(source: ProjectSource, defines: Host['defines'] = {}) {
    const { replacements, expressions } = compileDefines({ defines })
    this.expressions = expressions
    this.#source = source
    this.#objects = Object.entries(defines).filter(
      ([name, code]) =>
        Object.hasOwn(replacements, name) && /^\s*(?:[[{(]|Object\.freeze|JSON\.parse)/.test(code),
    )
  }

  /** Nothing if the file mentions no such define. `names` are what a use of a whole env object may mean. */
  async by(file: string, names: () => Iterable<string>): Promise<NarrowedDefines | undefined> {
    const text = this.#source.codeOf(file)
    const mentioned = Object.entries(definesIn(text, this.#objects))
    if (mentioned.length === 0) return undefined
    // Only the compiler knows which mentions are uses, so each is first compiled to a marker.
    const markerOf = (index: number): string => `${RUNTIME}_define${index}`
    const markers = Object.fromEntries(mentioned.map(([name], index) => [name, markerOf(index)]))
    const tokens = tokenize((await this.#source.compiler.compile(file, text, markers)).code)
    const members = new MemberReads(tokens)
    const takenWhole: string[] = []
    const defines = mentioned.map(([name, code], index): [string, string] => {
      const marker = markerOf(index)
      const uses = tokens.flatMap(({ value }, at) => (value === marker ? members.of(at) : []))
      if (!name.endsWith('.env')) return [name, narrowLiteral(code, uses)]
      if (uses.some(takesAll)) takenWhole.push(name)
      return [name, narrowLiteral(code, byNameOnly(uses, names))]
    })
    const { replacements } = compileDefines({ defines: Object.fromEntries(defines) }, this.expressions)
    const narrowed = mentioned.map(([name, code]) => [name, replacements[name] ?? code])
    return { replacements: Object.fromEntries(narrowed) as Record<string, string>, takenWhole }
  }
}
