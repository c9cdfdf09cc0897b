import { positionAt } from '../../base/code-frame.ts'
import { spread } from '../../base/spread.ts'
import { SourceError } from '../../base/source-error.ts'
import type { BehaviourContext } from '../../engine/behave/behaviour.ts'
import { normalizeMock, type Mock } from '../../engine/mock/normalize.ts'
import { exportsThen, promisedExports } from '../../sources/code/promised-exports.ts'
import { withBaseUrl } from '../../sources/routes/base-url.ts'
import { TemplateError } from '../../sources/templates/expression.ts'
import { templateBody, type TemplateContext } from '../../sources/templates/template-body.ts'
import type { Role } from '../modules/entry.ts'
import { placeOfMention, type WrittenMocks } from '../run/locator.ts'
import type { Instance } from '../run/module-graph.ts'
import { createReaders, type Reader, type ReaderParts, type Readers } from './readers.ts'
import { isServerMock, serverMocks, type ServerMockParts } from './server-mocks.ts'

export interface MockReaderParts extends ReaderParts, ServerMockParts {
  baseUrl: string | undefined
  /** It reads on from "mock/a.ts:3 has ". */
  whyUnreachable(this: void, mock: Mock): string | undefined
}

/** Turns one entry file, of any form, into ordinary mocks. */
export class MockReader {
  /** By file name. `version` is the run of the module that they came from. */
  readonly written = new Map<string, WrittenMocks & { version?: Instance }>()
  readonly #parts: MockReaderParts
  readonly #readers: Readers

  constructor(parts: MockReaderParts) {
    this.#parts = parts
    this.#readers = createReaders(parts)
  }

  /** Nothing when the file has no new version. Throws when the earlier version should stay. */
  async read(file: string, name: string, role: Role): Promise<Mock[] | undefined> {
    const { runner, baseUrl } = this.#parts
    const reader: Reader = this.#readers[role.kind]
    const isModule = reader.isModule?.(role) ?? true
    // The runner has reported any failure.
    if (isModule) await runner.import(file).catch(() => {})
    const version = isModule ? runner.graph.find(file)?.lastGood : undefined
    const before = this.written.get(name)
    if (isModule && (!version || version === before?.version)) return undefined

    let exports = version?.module.exports
    if (exportsThen(exports)) {
      const message = `${name} exports "then", so an import() of it may never end. Rename that export.`
      this.#parts.problems.report(name, 'warn', message)
    }
    const promised = promisedExports(exports)
    if (promised) {
      ;({ exports } = await runner.waits.watch(file, 'waiting for the promise that it exports', promised))
      if (runner.graph.find(file)?.lastGood !== version) return undefined
    }
    const source = version?.compiled?.source ?? ''
    const given = await reader.read({ path: file, name, exports, source }, role)
    // An edit has overtaken a reader that had to wait.
    if (isModule && runner.graph.find(file)?.lastGood !== version) return undefined
    const ordinary = given.flatMap((each) =>
      isServerMock(each)
        ? serverMocks(each, this.#parts, (level, issue) => {
            const place = each.place ?? placeOfMention(name, source, String(each.url), 0) ?? name
            if (each.enabled !== false) this.#parts.problems.report(name, level, `${place} has ${issue}`)
          })
        : each,
    )
    const definitions = baseUrl ? ordinary.map((each) => withBaseUrl(baseUrl, each)) : ordinary

    this.written.set(name, { source, definitions, version })
    const siblings: Mock[] = []
    const isFirst = !before || (isModule && before.version?.edition === version?.edition)
    try {
      for (const [position, definition] of definitions.entries()) {
        const mock = this.#normalize(definition, file, { file: name, position, siblings }, isFirst)
        if (mock) siblings.push(mock)
      }
      return siblings
    } catch (error) {
      if (before) this.written.set(name, before)
      throw error
    }
  }

  #normalize(
    definition: object,
    path: string,
    place: Pick<Mock, 'file' | 'position' | 'siblings'>,
    isFirst: boolean,
  ): Mock | undefined {
    // It is kept, for the inspector to switch on, but its faults are nobody's concern yet.
    const isOff = (definition as { enabled?: unknown }).enabled === false
    const { file } = place
    const { locator, problems, templates, behaviour, whyUnreachable } = this.#parts
    const report = (level: 'warn' | 'error', issue: string): void => {
      if (!isOff) problems.report(file, level, `${locator.placeOf(place)} has ${issue}`)
    }
    try {
      let context: TemplateContext | undefined
      const compileTemplate: BehaviourContext['compileTemplate'] = (step) =>
        templateBody(step, (context ??= templates.contextFor(path, (issue) => report('error', issue))))
      const { mock, unknown, invalid } = normalizeMock(
        definition,
        place,
        spread(behaviour, { compileTemplate }),
      )
      const unreachable = mock && whyUnreachable(mock)
      for (const issue of unreachable ? [...unknown, unreachable] : unknown) report('warn', issue)
      for (const issue of invalid) report('error', `${issue} The file's other mocks are still served.`)
      return mock
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error
      if (isOff) return undefined
      const located = this.#locate(error, path)
      if (!isFirst) throw located
      problems.report(
        file,
        'error',
        `Could not load a template at ${locator.explain(located, file)}\nThe other mocks are still served.`,
      )
      return undefined
    }
  }

  #locate({ message, near, file }: TemplateError, path: string): SourceError {
    const source = this.#parts.runner.graph.find(file ?? path)?.lastGood?.compiled?.source ?? ''
    const offset = source.indexOf(near)
    return new SourceError(
      message,
      file ?? path,
      source,
      offset === -1 ? undefined : positionAt(source, offset),
    )
  }
}
