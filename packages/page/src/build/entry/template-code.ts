import { compileFunction } from 'node:vm'
import {
  fakerSpecifier,
  hashText,
  helpersIn,
  messageOf,
  stepsOf,
  templateBody,
  TemplateSupport,
  type TemplateContext,
} from '@mockdock/core/internal'
import type { MockHttpItem } from '@mockdock/core/modules/model/mock'
import { loadLater } from '../module-reference.ts'
import type { Survey, SurveyedFile } from '../survey.ts'
import { objectCode, type EntryWriter } from './entry-writer.ts'

/** A `$file`. `from` and `path` are paths. */
export interface Include {
  from: string
  specifier: string
  path: string
}

/** Why a module could not hold these statements, if that is so. */
function whyNotStrict(statements: string): string | undefined {
  try {
    compileFunction(`'use strict'; async function* expression($) { { ${statements} } }`)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

/** Compiles the project's templates once more, to note all that a page needs for them. */
export class TemplateCode {
  /** The types that templates state or imply. */
  readonly types = new Set<string>()
  /** Lines for the error that fails the build. */
  readonly faults = new Set<string>()
  readonly #survey: Survey
  readonly #support: TemplateSupport
  readonly #bodies = new Set<string>()
  readonly #includes = new Map<SurveyedFile, Map<string, Include>>()
  #isUsed = false
  #isSeeded = false
  #fakerUser: string | undefined

  constructor(survey: Survey) {
    const { run, options, files } = (this.#survey = survey)
    this.#support = new TemplateSupport(run.runner, run.locator, options.templates ?? {})
    for (const file of files) {
      for (const mock of file.mocks) {
        for (const step of stepsOf(mock))
          if (step.body === undefined && step.template !== undefined)
            this.#note(file, step, () => run.locator.placeOf(mock))
      }
    }
  }

  get isUsed(): boolean {
    return this.#isUsed
  }

  includesOf(file: SurveyedFile): Include[] {
    return [...(this.#includes.get(file)?.values() ?? [])]
  }

  /** Throws if there is no such file. */
  include(file: SurveyedFile, specifier: string, from = file.path): ReturnType<TemplateContext['include']> {
    const found = this.#support.include(specifier, from)
    if (!this.#includes.has(file)) this.#includes.set(file, new Map())
    this.#includes.get(file)!.set(`${from}\0${specifier}`, { from, specifier, path: found.file })
    return found
  }

  /** The code of the feature. */
  write(writer: EntryWriter): string {
    const { files, options, run } = this.#survey
    const helpers = helpersIn(files.find(({ role }) => role.kind === 'template-helpers')?.exports)
    const names = Object.keys(helpers).filter(
      (name) => /^(?!\$$)[\p{ID_Continue}$]+$/u.test(name) && !whyNotStrict(`const ${name} = 0`),
    )
    const expressions = [...this.#bodies].map((body) => {
      const used = names.filter((name) => body.includes(name))
      const bindings = used.length > 0 ? `const { ${used.join()} } = $.helpers;` : ''
      return `${JSON.stringify(hashText(body))}: function ($) { ${bindings} { ${body} } }`
    })
    const faker = fakerSpecifier(options.templates ?? undefined)
    const from = this.#fakerUser
    return `${writer.use('useTemplates', 'browser/read/templates')}(${objectCode({
      expressions: `{\n${expressions.join(',\n')}\n}`,
      seed: JSON.stringify(options.templates?.seed),
      sha256: this.#isSeeded && writer.use('sha256', 'browser/read/sha256'),
      importFaker:
        from !== undefined && run.runner.canImport(from, faker) && `() => ${loadLater(faker, from)}`,
    })})`
  }

  #note(file: SurveyedFile, step: MockHttpItem, placeOf: () => string): void {
    const context = this.#support.contextFor(file.path, () => {})
    const { type } = templateBody(step, {
      ...context,
      include: (specifier, from) => this.include(file, specifier, from),
      needFaker: (from) => context.needFaker((this.#fakerUser ??= from)),
      compiler: (body) => {
        const expression = context.compiler(body)
        const fault = this.#bodies.has(body) ? undefined : whyNotStrict(body)
        if (fault === undefined) this.#bodies.add(body)
        else
          this.faults.add(
            `[mockdock] ${placeOf()} has a template that a page cannot run, since its code is strict there: ${fault.replace(/\.$/, '')}. Rewrite that expression, or add the file to build.exclude.`,
          )
        return expression
      },
    })
    this.#isUsed = true
    this.#isSeeded ||= (step.seed ?? context.seed) != null
    if (type) this.types.add(type)
  }
}
