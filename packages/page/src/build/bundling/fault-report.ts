import { listSome } from '@mockdock/core/internal'
import type { ImportTrail, Step } from './import-trail.ts'
import type { LocalModules, Note } from './local-modules.ts'

export interface Fault extends Note {
  /** One of the user's files, or a package's. */
  file: string
}

/** Tells faults by the user's own lines. */
export class FaultReport {
  /** The names of the mock files that its remedies would leave out. */
  readonly mockFiles = new Set<string>()
  readonly #trail: ImportTrail
  readonly #modules: LocalModules
  readonly #isLocal: (file: string) => boolean

  constructor(trail: ImportTrail, modules: LocalModules, isLocal: (file: string) => boolean) {
    this.#trail = trail
    this.#modules = modules
    this.#isLocal = isLocal
  }

  /** Each message once, in the order of the files. A user's line that leads to many faults tells the first. */
  async describe(faults: readonly Fault[], { withRemedy = true } = {}): Promise<string[]> {
    const messages = new Map<string, string>()
    const key = ({ file, issue }: Fault): string => `${file}\0${issue}`
    for (const fault of faults.toSorted((a, b) => (key(a) < key(b) ? -1 : 1))) {
      for (const { file, line, issue, detail = '' } of await this.#inUsersTerms(fault)) {
        const head = `${this.#place(file, line)} ${issue}`
        if (!messages.has(head))
          messages.set(head, head + detail + (withRemedy ? await this.#remedy(file) : ''))
      }
    }
    return [...messages.values()].sort(new Intl.Collator('en', { numeric: true }).compare)
  }

  async #inUsersTerms(fault: Fault): Promise<(Fault & { detail?: string })[]> {
    if (this.#isLocal(fault.file)) return [fault]
    const steps = this.#trail.stepsTo(fault.file, (file) => !this.#isLocal(file))
    const own = steps.filter(({ file }) => this.#isLocal(file))
    if (own.length === 0) return [fault]
    return Promise.all(
      own.map(async (step) => ({
        file: step.file,
        line: await this.#lineOf(step),
        issue: `imports "${step.specifier}"`,
        detail: `, where ${this.#place(fault.file, undefined)} ${fault.issue}`,
      })),
    )
  }

  async #remedy(file: string): Promise<string> {
    const steps = this.#trail.stepsTo(file).filter((step) => this.#trail.isRoot(step.file))
    const roots = [...(this.#trail.isRoot(file) ? [file] : []), ...steps.map((step) => step.file)]
    if (roots.length === 0) return ''
    const places = await Promise.all(
      steps.map(async (step) => this.#place(step.file, await this.#lineOf(step))),
    )
    for (const root of roots) this.mockFiles.add(this.#modules.nameOf(root))
    const names = roots.map((root) => JSON.stringify(this.#modules.nameOf(root))).sort()
    const way = places.length > 0 ? `\n  It is reached from ${listSome(places.sort())}.` : ''
    return `${way}\n  Rewrite it, or leave the mocks out with build.exclude: [${names.join(', ')}].`
  }

  async #lineOf({ file, specifier }: Step): Promise<number | undefined> {
    const module = await this.#modules.get(file).catch(() => undefined)
    return module?.lineOf({ specifier })
  }

  #place(file: string, line: number | undefined): string {
    const name = this.#modules.nameOf(file)
    if (!this.#isLocal(file)) return name.replace(/^.*node_modules\//, '')
    return line === undefined ? name : `${name}:${line}`
  }
}
