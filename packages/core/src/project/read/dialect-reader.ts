import type { Problems } from '../../base/problems.ts'
import type { DialectName } from '../../model/options.ts'
import type { DialectContext, Translate } from '../../sources/dialects/dialect.ts'
import { translateExports } from '../../sources/dialects/translate-exports.ts'
import type { ModuleSource } from '../modules/module-source.ts'
import type { ModuleRunner } from '../run/module-runner.ts'

export const MOCK_JS = 'mockjs'
export const NO_MOCK_JS =
  'The vite-plugin-mock dialect passes each response through Mock.js, which is not installed, ' +
  'so templates such as "@name" are sent as they are written. Run: npm install -D mockjs'

const DIALECTS: Record<DialectName, () => Promise<{ translate: Translate }>> = {
  'vite-plugin-mock': () => import('../../sources/dialects/vite-plugin-mock.ts'),
  'vite-plugin-fake-server': () => import('../../sources/dialects/vite-plugin-fake-server.ts'),
  umi: () => import('../../sources/dialects/umi.ts'),
}

export interface DialectParts {
  dialect: DialectName | undefined
  source: ModuleSource
  runner: ModuleRunner
  problems: Problems
}

interface ExportingFile {
  path: string
  name: string
  exports: unknown
}

/** Connects a dialect to the module graph, so that Mock.js is found and built like any import. */
export class DialectReader {
  readonly #parts: DialectParts
  /** The one file that carries the warning about Mock.js. */
  #warnedAt: string | undefined

  constructor(parts: DialectParts) {
    this.#parts = parts
  }

  /** The file's exports in Mockdock's terms. They come wrapped, since they may have a `then`. */
  async read(file: ExportingFile): Promise<{ exports: unknown }> {
    const { dialect, source, runner, problems } = this.#parts
    const { path, name, exports } = file
    if (!dialect || runner.graph.find(path)?.lastGood?.compiled?.isData) return { exports }
    const { translate } = await DIALECTS[dialect]()
    const translating = translateExports(translate, exports, {
      env: source.env,
      loadMockJs: () => this.#loadMockJs(file),
      report: (level, issue) => problems.report(name, level, `${name} has ${issue}`),
    })
    return {
      exports: await runner.waits.watch(path, 'waiting for the function that it exports', translating),
    }
  }

  async #loadMockJs({ path, name }: ExportingFile): ReturnType<DialectContext['loadMockJs']> {
    const { runner, problems } = this.#parts
    if (!runner.canImport(path, MOCK_JS)) {
      if ((this.#warnedAt ??= name) === name) problems.report(name, 'warn', NO_MOCK_JS)
      return undefined
    }
    const exports = (await runner.importFrom(path, MOCK_JS)) as {
      default: { mock(template: unknown): unknown }
    }
    return (template) => exports.default.mock(template)
  }
}
