import { resolve, sep } from 'node:path'
import type { MockServerPluginOptions } from '@mockdock/core'
import { mockDirOf, projectRoot, type Host } from '@mockdock/core/adapter'
import type { ResolvedConfig, UserConfig, ViteDevServer } from 'vite'
import { describeHost } from '../../describe-host.ts'
import { splitOptions } from '../option-code.ts'
import { SETUP_KEY, type Setup } from '../protocol.ts'
import { RELAY_PATH } from './browser-relay.ts'
import { MockThreads } from './mock-threads.ts'

/** The part that we use of what Vitest gives a plugin's `configureVitest`. */
export interface VitestContext {
  vitest: { config: { forceRerunTriggers: string[] }; onClose(listener: () => unknown): void }
  project: {
    name: string
    config: { browser: { enabled: boolean }; env?: Record<string, unknown> }
    vite: Pick<ViteDevServer, 'config' | 'watcher'>
    onTestsRerun(listener: () => void): void
    provide(key: never, value: never): void
  }
}

const WRITTEN_DEFINES = Symbol('defines')
type Noted = { [WRITTEN_DEFINES]?: UserConfig['define'] }

export function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => /^vitest(?::|$)/.test(name))
}

/** Vitest takes most defines out of the config, so this has to run before it does. */
export function noteDefines(config: UserConfig & Noted): void {
  config[WRITTEN_DEFINES] = { ...config.define }
}

function hostOf({ vite, config: test }: VitestContext['project'], options: MockServerPluginOptions): Host {
  const config: ResolvedConfig & Noted = vite.config
  const define = { ...config.define, ...config[WRITTEN_DEFINES] }
  const host = describeHost({ ...config, define }, config.server, options)
  const { root, proxies, conditions, defines, pollsFiles } = host
  const aliases = config.resolve.alias
    .filter(({ replacement }) => typeof replacement === 'string')
    .map(({ find, replacement }) => ({ find, replacement }))
  return { root, proxies, conditions, defines, pollsFiles, aliases, env: { ...host.env, ...test.env } }
}

function setupOf({ vitest, project }: VitestContext, options: MockServerPluginOptions): Setup {
  if (options.enabled === false) return { kind: 'disabled' }
  if (project.config.browser.enabled) return { kind: 'browser', relayPath: RELAY_PATH }
  const { configFile, mode } = project.vite.config
  const { data, paths } = splitOptions(options)
  const code = { paths, configFile, mode, project: project.name }
  const threads = new MockThreads(
    { options: data, host: hostOf(project, options), code },
    project.config.env ?? {},
  )
  // The second is for an editor, which runs tests without what Vitest calls a rerun.
  project.onTestsRerun(() => threads.retire())
  project.vite.watcher.on('all', () => threads.retire())
  vitest.onClose(() => threads.close())
  return {
    kind: 'node',
    runtimeUrl: new URL('../test/node/runtime.js', import.meta.url).href,
    hostPath: threads.path,
  }
}

/** No test imports the mock files, so Vitest would not know that an edit there matters. */
function rerunOnEdit({ vitest, project }: VitestContext, options: MockServerPluginOptions): void {
  const root = resolve(projectRoot(project.vite.config, options), options.cwd ?? '.')
  const folder = resolve(root, mockDirOf(options))
  if (folder === root) return
  const literal = folder.replaceAll(sep, '/').replace(/[()[\]{}*?!+@|]/g, '\\$&')
  vitest.config.forceRerunTriggers = [...vitest.config.forceRerunTriggers, `${literal}/**`]
}

/** Tells a project's test files how to reach the mocks. */
export function provideSetup(context: VitestContext, options: MockServerPluginOptions): void {
  context.project.provide(SETUP_KEY as never, setupOf(context, options) as never)
  if (options.enabled !== false) rerunOnEdit(context, options)
}
