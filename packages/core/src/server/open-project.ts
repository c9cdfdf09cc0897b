import type { Logger } from '../base/logger.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { CompileCache } from '../project/compile/compile-cache.ts'
import { ProjectSource } from '../project/compile/project-source.ts'
import { Loader } from '../project/loader.ts'
import { ProjectWorkspace } from '../project/workspace.ts'
import { wireServer, type Wired } from './wire.ts'
import { linkPlugin } from '../project/plugins/link-plugin.ts'
import type { ProjectHost } from '../project/plugins/plugin.ts'

/** A server on a project's own files, and what loads and follows them. */
export function openProject(
  options: MockServerPluginOptions,
  host: ProjectHost,
  logger: Logger,
): { wired: Wired; source: ProjectSource; loader: Loader; close(this: void): Promise<void> } {
  const source = new ProjectSource(
    host,
    {
      warn: (message) => logger.write('warn', message),
      onLookUp: (path) => loader.watchAround(path),
    },
    CompileCache.of(host.root, options.dir ?? 'mock'),
  )
  const workspace = new ProjectWorkspace(
    host.root,
    (path): string => wired.mocks.locator.nameOf(path),
    (): Loader => loader,
  )
  const wired = wireServer(source, host.plugins.map(linkPlugin), options, host, logger, workspace)
  const loader = new Loader(source, wired.mocks, options, host, logger)
  const close = async (): Promise<void> => {
    await Promise.all([loader.close(), wired.close()])
    await source.compiler.rest()
  }
  return { wired, source, loader, close }
}
