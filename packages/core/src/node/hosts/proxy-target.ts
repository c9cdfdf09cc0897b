import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import { isRecord } from '../../base/field-rules.ts'
import { authorityOf } from '../../engine/request/allowed-hosts.ts'
import type { ProxyTarget, ScopeRule } from '../../model/host.ts'

type Rewrite = NonNullable<ProxyTarget['rewrite']>

/** The settings of an entry that say where a request goes. `rewrite` is Vite's. */
export interface TargetSettings {
  target?: unknown
  router?: unknown
  rewrite?: Rewrite | undefined
  pathRewrite?: Rewrite | Record<string, string>
  headers?: OutgoingHttpHeaders | undefined
  secure?: boolean | undefined
}

/** A target is a URL, or its parts. */
function urlOf(target: unknown): string | undefined {
  if (typeof target === 'string' || target instanceof URL) return String(target)
  if (!isRecord(target)) return undefined
  const { protocol, host, hostname, port } = target as Record<string, string | undefined>
  const name = (host ?? hostname ?? 'localhost').replace(port ? /:\d+$/ : '', '')
  return `${(protocol ?? 'http').replace(':', '')}://${name}${port ? `:${port}` : ''}`
}

/** A table's key is a host, or else a part of the host and path. */
function routed(router: unknown, request: IncomingMessage): unknown {
  if (typeof router === 'function') return router(request)
  const host = authorityOf(request) ?? ''
  const matches = (key: string): boolean =>
    key.includes('/') ? (host + request.url).includes(key) : key === host
  return Object.entries(router ?? {}).find(([key]) => matches(key))?.[1]
}

/** Of a table, only the first rule that matches applies. */
function rewriteOf(rewrite: TargetSettings['pathRewrite']): Rewrite | undefined {
  if (!isRecord(rewrite)) return rewrite || undefined
  return (path) => {
    const rule = Object.entries(rewrite).find(([from]) => new RegExp(from).test(path))
    return rule && path.replace(new RegExp(rule[0]), rule[1])
  }
}

export function proxyTargetOf(rules: readonly ScopeRule[], settings: TargetSettings): ProxyTarget {
  return {
    rules,
    urlFor: async (request) => urlOf((await routed(settings.router, request)) || settings.target),
    rewrite: rewriteOf(settings.rewrite ?? settings.pathRewrite),
    headers: settings.headers,
    secure: settings.secure,
  }
}
