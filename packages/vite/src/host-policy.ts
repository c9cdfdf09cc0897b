// Who may call a Vite server. Vite 5 leaves its defaults out of the config, and before 5.4.12 has none.
import type { Host } from '@mockdock/core/adapter'
import type { ResolvedConfig } from 'vite'

export type ServerSettings = ResolvedConfig['server'] | ResolvedConfig['preview']

const LOOPBACK_ORIGIN = /^https?:\/\/(?:(?:[^:/]+\.)?localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/

export function corsOf({ cors }: Partial<ServerSettings>): Host['cors'] {
  return (cors as Host['cors']) ?? { origin: LOOPBACK_ORIGIN }
}

/** Vite also answers to the names that its config gives it, and lists them only from version 7 on. */
export function allowedHostsOf(
  { server, preview }: ResolvedConfig,
  { allowedHosts = [] }: Partial<ServerSettings>,
): true | string[] {
  if (allowedHosts === true) return true
  const { host, hmr, origin = '' } = server
  const own = [host, preview.host, typeof hmr === 'object' && hmr.host, URL.parse(origin)?.hostname]
  return [...allowedHosts, ...own.filter((name) => typeof name === 'string')]
}
