import type { Mock } from '@mockdock/core/modules/engine/mock/normalize'
import type { ProjectHost } from '@mockdock/core/modules/project/plugins/plugin'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import type { ProjectSource } from '@mockdock/core/modules/project/compile/project-source'
import type { MockSet } from '@mockdock/core/modules/project/mock-set'
import type { Role } from '@mockdock/core/modules/project/modules/entry'
import type { ModuleNode } from '@mockdock/core/modules/project/run/module-graph'
import { promisedExports, withLoaded } from '@mockdock/core/internal'

export interface SurveyedFile {
  path: string
  /** From the project's root. */
  name: string
  role: Role
  /** Those that are switched on. */
  mocks: Mock[]
  /** With the value of a promise that it exports. Nothing if it is no module, or has not run to its end. */
  exports: unknown
  /** Whether the page should expect a promise from it. */
  isPromised: boolean
  /** Its own module and all that this imports or includes. */
  modules: Set<ModuleNode>
}

/** A project whose mock files have run once. */
export interface Survey {
  options: MockServerPluginOptions
  host: ProjectHost
  /** In the order in which they start. */
  files: SurveyedFile[]
  /** Those that are switched on. */
  mocks: Mock[]
  /** Those with a server of their own, even if they are switched off. */
  servers: Mock[]
  run: MockSet
  source: ProjectSource
}

async function exportsOf(
  run: MockSet,
  path: string,
  hasMocks: boolean,
): Promise<Pick<SurveyedFile, 'exports' | 'isPromised'>> {
  const exports = run.runner.graph.find(path)?.lastGood?.module.exports
  const promised = promisedExports(exports)?.catch(() => undefined)
  // One that has given no mock may never settle.
  if (!hasMocks || !promised)
    return { exports: promised ? undefined : exports, isPromised: Boolean(promised) }
  return { exports: (await promised)?.exports, isPromised: true }
}

/** Runs the mock files in Node, since only that shows what they use. The survey ends with `use`. */
export function withSurvey<Result>(
  options: MockServerPluginOptions,
  host: ProjectHost,
  use: (survey: Survey) => Promise<Result>,
): Promise<Result> {
  return withLoaded(options, host, async (mocks, { mocks: run, catalog }, source) => {
    const byFile = new Map([...run.entries.keys()].map((name) => [name, [] as Mock[]]))
    for (const mock of mocks) byFile.get(mock.file)!.push(mock)
    const files: SurveyedFile[] = []
    for (const [name, { file: path, role }] of run.entries) {
      const own = byFile.get(name)!
      const modules = run.runner.graph.reach([path], 'dependencies')
      files.push({ path, name, role, mocks: own, modules, ...(await exportsOf(run, path, own.length > 0)) })
    }
    const servers = catalog.list().filter((mock) => mock.traits.server && mock.definition.ws)
    return use({ options, host, files, mocks, servers, run, source })
  })
}

export function isData(node: ModuleNode | undefined): boolean {
  return Boolean(node?.lastGood?.compiled?.isData)
}

/** The text of a code module, or the JSON of a data file. */
export function textOf(node: ModuleNode | undefined): string {
  const compiled = (node?.lastGood ?? node?.instance)?.compiled
  return (compiled?.isData ? compiled.code : compiled?.source) ?? ''
}
