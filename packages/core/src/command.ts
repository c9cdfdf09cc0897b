// What the `mockdock` command needs. It is released together with the core; this is not for users.
import type * as ejecting from './project/recordings/eject.ts'
import type * as stores from './project/recordings/open-store.ts'

export { importConfig, surveyMocks } from './server/survey.ts'
export { hasAllowedHost } from './engine/request/allowed-hosts.ts'
export { LOOPBACK_ORIGIN } from './engine/response/cors-policy.ts'
export { sendError } from './engine/response/send-json.ts'
export { LOG_LEVELS } from './base/logger.ts'
export { nearestName } from './base/nearest-name.ts'
export { messageOf } from './base/show-value.ts'
export { splitScenes } from './engine/request/request-head.ts'
export { findApis, findTools, mockDirOf } from './plugins/index.ts'
export { startMocks } from './mock-server.ts'
export { connectBackend } from './node/proxy/backend.ts'
export { refuseUpgrade } from './node/sockets/upgrade.ts'
export { exitGracefully, listen, parsePort } from './node/standalone/listen.ts'
export { answerHealth, answerUnmocked } from './node/standalone/unmocked.ts'
export { dependenciesOf } from './node/disk/packages.ts'
export { spellOptions, type FoundTool } from './project/other-tools/found-tool.ts'
export { findPluginImports, OLD_PLUGINS, type PluginImport } from './project/other-tools/plugin-imports.ts'
export { ProjectFiles } from './project/other-tools/project-files.ts'
export { recordSettings } from './project/recordings/settings.ts'
export { BUILD_TARGETS, type BuildTarget } from './model/options.ts'

/** What turns recordings into mock files. The code for it is loaded only now. */
export async function loadEject(): Promise<
  Pick<typeof ejecting, 'ejectRecordings'> & Pick<typeof stores, 'openStore'>
> {
  const [{ ejectRecordings }, { openStore }] = await Promise.all([
    import('./project/recordings/eject.ts'),
    import('./project/recordings/open-store.ts'),
  ])
  return { ejectRecordings, openStore }
}
export { expectGracefulExit } from './node/process/process-end.ts'
