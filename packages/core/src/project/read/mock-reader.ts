import { TemplateError } from '../../sources/templates/expression.ts'
import { fileRouteMocks } from '../../sources/routes/file-route.ts'
import { parseRouteName } from '../../sources/routes/route-name.ts'
import { exportedMocks } from '../../sources/code/exported-mocks.ts'
import { normalizeMock, type Mock } from '../../engine/mock/normalize.ts'
import type { Engine } from '../../server/wire.ts'
import { positionAt } from '../../base/code-frame.ts'
import { messageOf } from '../../base/show-value.ts'
import { isRecord } from '../../base/field-rules.ts'
import type { ResourceOptions } from '../../sources/resources/options.ts'
import { readContract } from './contract-reader.ts'
import type { Role } from '../modules/entry.ts'
import type { Locator, WrittenMocks } from '../run/locator.ts'
import type { ModuleRunner } from '../run/module-runner.ts'
import { SourceError, type ModuleSource } from '../modules/module-source.ts'
import type { Problems } from '../../base/problems.ts'
import { exportsThen, promisedExports } from '../../sources/code/promised-exports.ts'
import { TemplateSupport } from './template-support.ts'

export interface ReaderParts {
  root: string
  engine: Engine
  runner: ModuleRunner
  locator: Locator
  problems: Problems
  source: ModuleSource
}

/** Turns one entry file, of any form, into ordinary mocks. */
export class MockReader {
  /** By file name. `version` is the run of the module that they came from. */
  readonly written = new Map<string, WrittenMocks & { version?: object }>()
  readonly #parts: ReaderParts
  readonly #templates: TemplateSupport

  constructor(parts: ReaderParts) {
    this.#parts = parts
    this.#templates = new TemplateSupport(
      parts.runner,
      parts.locator,
      parts.engine.serving.options.templates ?? undefined,
    )
  }

  /** Nothing when the file has no new version. Throws when the earlier version should stay. */
  async read(file: string, name: string, role: Role): Promise<Mock[] | undefined> {
    const { runner } = this.#parts
    const route = role.kind === 'route' ? parseRouteName(role.name) : undefined
    const isModule = route?.kind !== 'bytes'
    const plugin = role.kind === 'openapi' ? await this.#parts.source.importOpenApi() : undefined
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
    let definitions: object[] = []
    if (route) definitions = await fileRouteMocks(route, file, exports, source)
    else if (role.kind === 'openapi') definitions = readContract(plugin!, this.#parts, file, exports, role)
    else if (role.kind === 'template-helpers') this.#templates.setHelpers(exports)
    else
      definitions = exportedMocks(exports, source).flatMap((definition) =>
        this.#expand(definition, file, name),
      )

    this.written.set(name, { source, definitions, version })
    try {
      return definitions.flatMap(
        (definition, position) => this.#normalize(definition, file, name, position, !before) ?? [],
      )
    } catch (error) {
      if (before) this.written.set(name, before)
      throw error
    }
  }

  /** `{ resource: '/api/users', data }` is how a data file says `defineResource`. */
  #expand(definition: object, file: string, name: string): object[] {
    if (!('resource' in definition)) return [definition]
    const { engine, problems } = this.#parts
    const { resource, ...options } = definition as ResourceOptions & { resource: string }
    try {
      const included: unknown = isRecord(options.data) && options.data.$file
      if (typeof included === 'string') options.data = this.#templates.include(included, file).value as []
      return engine.serving.resources.definerFor(file)(resource, options)
    } catch (error) {
      problems.report(name, 'error', `${name}: ${messageOf(error)} The file's other mocks are still served.`)
      return []
    }
  }

  #normalize(
    definition: object,
    path: string,
    file: string,
    position: number,
    isFirst: boolean,
  ): Mock | undefined {
    // It is kept, for the inspector to switch on, but its faults are nobody's concern yet.
    const isOff = (definition as { enabled?: unknown }).enabled === false
    const { engine, locator, problems } = this.#parts
    const report = (level: 'warn' | 'error', issue: string): void => {
      if (!isOff) problems.report(file, level, `${locator.placeOf({ file, position })} has ${issue}`)
    }
    try {
      const templates = this.#templates.contextFor(path, (issue) => report('error', issue))
      const { serving } = engine
      const hasBackend = (): boolean => serving.hasBackend || serving.recorder !== undefined
      const { mock, unknown, invalid } = normalizeMock(definition, file, position, {
        templates,
        delay: serving.options.delay,
        hasBackend,
      })
      const unreachable = mock && engine.whyUnreachable(mock)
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
