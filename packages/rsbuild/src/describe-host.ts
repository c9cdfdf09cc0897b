import type { MockServerPluginOptions } from '@mockdock/core'
import { aliasesOf, definesOf, projectRoot, proxyRulesOf, type Host } from '@mockdock/core/adapter'
import type { RsbuildPluginAPI } from '@rsbuild/core'

/** `resolve.alias` may be a list of objects and of functions that change the aliases so far. */
function mergeAliases(...settings: unknown[]): object {
  return settings.flat().reduce<object>((merged, setting) => {
    return typeof setting === 'function'
      ? ((setting(merged) as object) ?? merged)
      : { ...merged, ...(setting as object) }
  }, {})
}

export function describeHost(api: RsbuildPluginAPI, options: MockServerPluginOptions): Host {
  const config = api.getNormalizedConfig()
  const { mode, server, dev } = config
  // An environment's config has the shared settings merged in. The first one is taken to be the app.
  const { source, resolve } = Object.values(config.environments)[0] ?? config
  const hmrPath = dev.client.path
  const listed = Array.isArray(server.allowedHosts) ? server.allowedHosts : []
  // Early releases of version 1 have none.
  const logger: Host['logger'] = api.logger
  return {
    root: projectRoot({ root: api.context.rootPath }, options),
    logger: logger && {
      info: (line) => logger.info(line),
      warn: (line) => logger.warn(line),
      error: (line) => logger.error(line),
      labelsEachCall: true,
    },
    ...proxyRulesOf(server.proxy),
    aliases: aliasesOf(mergeAliases((source as { alias?: unknown }).alias, resolve.alias)),
    conditions: [mode, ...(resolve.conditionNames ?? []).filter((name) => name !== '...')],
    defines: definesOf({ 'process.env.NODE_ENV': JSON.stringify(mode), ...source.define }),
    env: {
      MODE: mode,
      DEV: mode === 'development',
      PROD: mode === 'production',
      SSR: false,
      BASE_URL: server.base,
    },
    cors: server.cors as Host['cors'],
    allowedHosts: server.allowedHosts,
    // Rsbuild allows every host by default, which is not the user's word that every page may connect.
    socketOrigins: api.getRsbuildConfig('original').server?.allowedHosts === true ? true : listed,
    hmrPath,
  }
}
