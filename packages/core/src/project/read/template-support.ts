import { isAbsolute } from 'node:path'
import { compileFunction } from 'node:vm'
import type { Eventually } from '../../base/eventually.ts'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import type { TemplateOptions } from '../../model/options.ts'
import { sha256 } from '../../node/sha256.ts'
import { TemplateError, type Expression } from '../../sources/templates/expression.ts'
import { IncludeBudget } from '../../sources/templates/include-budget.ts'
import { isTemplate } from '../../sources/templates/is-template.ts'
import type { Faker, TemplateContext } from '../../sources/templates/template-body.ts'
import { helpersIn } from '../../sources/templates/template-helpers.ts'
import { formFor } from '../modules/file-forms.ts'
import type { Locator } from '../run/locator.ts'
import type { ModuleRunner } from '../run/module-runner.ts'

/** One locale loads in a tenth of the time that all of them take. */
export function fakerSpecifier({ locale = 'en' }: TemplateOptions = {}): string {
  return `@faker-js/faker/locale/${locale.replace('-', '_')}`
}

/** `$file: data/a.csv` is a path, not a package. An SVG or a stylesheet is included as its text. */
export function includeSpecifier(written: string): string {
  const path = written.replaceAll('\\', '/') + (formFor(written) ? '?raw' : '')
  return /^(?:\.\.?\/|[@~#])/.test(path) || isAbsolute(path) ? path : `./${path}`
}

/** Connects templates to the module graph, so that what they include is watched and built like any import. */
export class TemplateSupport {
  /** The module of the helpers, if there is one. */
  helpersFile: string | undefined
  /** The route files that the helpers' names make templates or not, and so an edit to them may change. */
  readonly undecided = new Set<string>()
  readonly #runner: ModuleRunner
  readonly #locator: Locator
  readonly #options: TemplateOptions
  #helpers: object = Object.create(null) as object
  #faker: Faker | undefined

  constructor(runner: ModuleRunner, locator: Locator, options: TemplateOptions = {}) {
    this.#runner = runner
    this.#locator = locator
    this.#options = options
  }

  setHelpers(exports: unknown): void {
    this.#helpers = helpersIn(exports)
  }

  /** Whether a route file's value is to be filled in. */
  isTemplate(file: string, value: unknown): Promise<boolean> {
    return isTemplate(value, async () => {
      this.undecided.add(file)
      if (this.helpersFile === undefined) return []
      // The runner has reported any failure.
      const loaded = await this.#runner.import(this.helpersFile).catch(() => undefined)
      return Object.keys(helpersIn(loaded?.exports))
    })
  }

  /** `report` hears of what will fail a request, but does not stop the mock from loading. */
  contextFor(file: string, report: (message: string) => void): TemplateContext {
    const budget = new IncludeBudget()
    return {
      file,
      seed: this.#options.seed,
      helpers: () => this.#helpers,
      // Helpers are looked up when the expression runs, so an edit to them needs no new compile.
      compiler: (body) => compileFunction(`with ($.helpers) { ${body} }`, ['$']) as Expression,
      sha256,
      include: (specifier, from) => this.include(specifier, from, budget),
      needFaker: (from) => {
        if (!this.#runner.canImport(from, fakerSpecifier(this.#options))) report(this.#whyNoFaker(from))
        return () => this.#faker ?? this.#loadFaker(from)
      },
    }
  }

  include(specifier: string, from: string, budget?: IncludeBudget): ReturnType<TemplateContext['include']> {
    try {
      const { file, exports } = this.#runner.requireFrom(from, includeSpecifier(specifier))
      const refusal = budget?.spend(file, this.#runner.graph.find(file)?.lastGood?.compiled?.code.length ?? 0)
      if (refusal) throw new Error(refusal)
      return { file, name: this.#locator.nameOf(file), value: exports }
    } catch (error) {
      const cause =
        error instanceof SourceError
          ? this.#locator.explain(error, specifier).split('\n', 1)[0]
          : messageOf(error)
      throw Object.assign(new TemplateError(`$file ${specifier} cannot be included. ${cause}`, specifier), {
        file: from,
      })
    }
  }

  #whyNoFaker(from: string): string {
    const { locale } = this.#options
    return locale && this.#runner.canImport(from, fakerSpecifier())
      ? `a template that uses faker, which has no locale "${locale}". Set templates.locale to one such as "de" or "zh_CN".`
      : 'a template that uses faker, which is not installed. Run: npm install -D @faker-js/faker'
  }

  #loadFaker(from: string): Eventually<Faker> {
    if (!this.#runner.canImport(from, fakerSpecifier(this.#options)))
      throw new Error(`This mock has ${this.#whyNoFaker(from)}`)
    return this.#runner
      .importFrom(from, fakerSpecifier(this.#options))
      .then((exports) => (this.#faker = (exports as { faker: Faker }).faker))
  }
}
