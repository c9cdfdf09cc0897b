import { Logger } from '../base/logger.ts'
import type { Problem } from '../base/problems.ts'
import { layOver, patchesBackend } from '../engine/behave/behaviour.ts'
import { findShadowed } from '../engine/match/shadowing.ts'
import type { Mock } from '../engine/mock/normalize.ts'
import type { Host } from '../model/host.ts'
import type { MockHttpItem } from '../model/mock.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { canonicalPath } from '../node/disk/canonical-path.ts'
import { describeMock } from '../observers/inspector/describe-mock.ts'
import { ProjectSource } from '../project/compile/project-source.ts'
import { trackGlobalTimers } from '../project/global-timers.ts'
import { openProject } from './open-project.ts'
import { settle } from './settle.ts'
import { wireServer, type Wired } from './wire.ts'
import { linkPlugin } from '../project/plugins/link-plugin.ts'
import type { ProjectHost } from '../project/plugins/plugin.ts'

type ListedMock = ReturnType<typeof describeMock>

const SILENT = new Logger(console, 'silent')

/** `use` gets the mocks that are switched on, by file name and position. No rows are saved, and no timer stays. */
export async function withLoaded<Result>(
  options: MockServerPluginOptions,
  host: ProjectHost,
  use: (mocks: Mock[], wired: Wired, source: ProjectSource) => Result | Promise<Result>,
): Promise<Result> {
  const { wired, source, loader, close } = openProject(options, host, SILENT)
  wired.mocks.rowFiles.isReadOnly = true
  const releaseTimers = trackGlobalTimers(wired.mocks)
  try {
    await loader.start()
    return await use(
      wired.catalog.list().filter(({ definition }) => definition.enabled !== false),
      wired,
      source,
    )
  } finally {
    releaseTimers()
    await close()
  }
}

/** Loads a project's mocks once, and says what there is and what is wrong. */
export async function surveyMocks(
  options: MockServerPluginOptions,
  given: Host,
  { checks = false } = {},
): Promise<{ mocks: ListedMock[]; problems: Problem[] }> {
  return withLoaded(options, settle(options, given).host, async (mocks, wired, source) => {
    const { locator, problems } = wired.mocks
    for (const [path, message] of source.tsconfigs.faults)
      problems.report(locator.nameOf(path), 'warn', message)
    for (const { mock, by } of findShadowed(mocks, wired.catalog.intercepted.areAny)) {
      const message = `${locator.placeOf(mock)} can never match: ${locator.placeOf(by)} comes first and takes all its requests for "${String(mock.definition.url)}". Remove one, or give it a validator or a scene.`
      problems.report(mock.file, 'warn', message)
    }
    if (checks) for (const server of wired.pluginServers) await server.check?.(mocks)
    return { mocks: mocks.map(describeMock), problems: problems.list() }
  })
}

/** Each answer that a mock may give. */
export function stepsOf({ definition }: Mock): MockHttpItem[] {
  return definition.ws ? [] : (definition.sequence ?? [{}]).map((step) => layOver(definition, step))
}

/** The mocks that patch an answer which no other mock can give. */
export function backendPatchesIn(mocks: readonly Mock[]): Mock[] {
  const hasBase = ({ pattern }: Mock): boolean => {
    const paths = pattern
      .shapes()
      .map((shape) => shape.map((each) => (each.startsWith('/') ? '1' : each)).join('/'))
    return mocks.some((other) => other.traits.isBase && paths.some((path) => other.pattern.match(path)))
  }
  return mocks.filter((mock) => stepsOf(mock).some(patchesBackend) && !hasBase(mock))
}

/** The places of the mocks that need a real backend. Only running the files can tell. */
export function findBackendPatches(options: MockServerPluginOptions, host: ProjectHost): Promise<string[]> {
  return withLoaded(options, host, (mocks, { mocks: { locator } }) =>
    backendPatchesIn(mocks).map((mock) => locator.placeOf(mock)),
  )
}

/** Nothing can be served without the config, so it gets longer than a mock file does. */
const CONFIG_PATIENCE_S = 30

/** Fails at once when nothing is left that could end the wait. */
async function unlessEndless<Value>(loading: Promise<Value>): Promise<Value> {
  let fail!: () => void
  const endless = new Promise<never>((_, reject) => {
    const limit = `It must load within ${CONFIG_PATIENCE_S} s.`
    fail = () =>
      reject(new Error(`a top-level await, an imported package or its promise does not end. ${limit}`))
  })
  const timer = setTimeout(fail, CONFIG_PATIENCE_S * 1000).unref()
  process.once('beforeExit', fail)
  try {
    return await Promise.race([loading, endless])
  } finally {
    clearTimeout(timer)
    process.off('beforeExit', fail)
  }
}

/** Runs a config file as a mock file is run, and gives its default export. */
export async function importConfig(path: string, given: Host): Promise<unknown> {
  const { host } = settle({}, given)
  const source = new ProjectSource(host, { onLookUp: () => {}, warn: console.warn })
  const { runner, locator } = wireServer(source, host.plugins.map(linkPlugin), {}, host, SILENT).mocks
  try {
    return await unlessEndless(
      runner.import(canonicalPath(path)).then(({ exports }) => {
        // A data file with nothing in it.
        if (exports === undefined) return {}
        const namespace = exports as { __esModule?: true; default?: unknown }
        return namespace.__esModule ? namespace.default : exports
      }),
    )
  } catch (error) {
    throw new Error(`Could not load ${locator.explain(error, locator.nameOf(path))}`)
  } finally {
    await source.compiler.rest()
  }
}
