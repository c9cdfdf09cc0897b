import type { MockServerPluginOptions } from '@mockdock/core'
import { projectRoot, proxyTargetOf, type Host } from '@mockdock/core/adapter'
import type { ResolvedConfig } from 'vite'
import { hasEnvironments } from './environment.ts'
import { allowedHostsOf, corsOf, type ServerSettings } from './host-policy.ts'

function proxyRules({ proxy = {} }: ServerSettings): Pick<Host, 'proxies' | 'wsProxies' | 'proxyTargets'> {
  const entries = Object.entries(proxy).filter(([, value]) => value)
  const sockets = entries.filter(([, value]) => {
    const { ws, target } = typeof value === 'string' ? { ws: false, target: value } : value
    return ws || (typeof target === 'string' && /^wss?:/.test(target))
  })
  return {
    proxies: entries.map(([context]) => context),
    wsProxies: sockets.map(([context]) => context),
    proxyTargets: entries.map(([context, value]) =>
      proxyTargetOf([context], typeof value === 'string' ? { target: value } : value),
    ),
  }
}

const BY_MODE = 'development|production'

function conditionsOf(config: ResolvedConfig): string[] {
  // Vite 5 adds the mode's condition without listing it.
  const names = [...config.resolve.conditions, ...(hasEnvironments(config) ? [] : [BY_MODE])]
  return names.map((name) => (name === BY_MODE ? (config.isProduction ? 'production' : 'development') : name))
}

export function describeHost(
  config: ResolvedConfig,
  settings: ServerSettings,
  options: MockServerPluginOptions,
): Host {
  const { logger } = config
  const defines = Object.entries(config.define ?? {}).map(([name, value]: [string, unknown]) => [
    name,
    typeof value === 'string' ? value : (JSON.stringify(value) ?? 'undefined'),
  ])
  return {
    root: projectRoot(config, options),
    logger: {
      info: (line) => logger.info(line),
      warn: (line) => logger.warn(line),
      error: (line) => logger.error(line),
    },
    ...proxyRules(settings),
    aliases: config.resolve.alias,
    conditions: conditionsOf(config),
    defines: Object.fromEntries(defines) as Record<string, string>,
    env: { SSR: false, ...config.env },
    pollsFiles: config.server.watch?.usePolling,
    cors: corsOf(settings),
    allowedHosts: allowedHostsOf(config, settings),
    ownsUpgrade: ({ headers }) => /^vite-(?:hmr|ping)$/.test(headers['sec-websocket-protocol'] ?? ''),
  }
}
