import type { IncomingMessage } from 'node:http'
import picomatch from 'picomatch'
import { isRecord, toList } from '../../base/field-rules.ts'
import type { Host, ScopeRule } from '../../model/host.ts'
import { proxyTargetOf, type TargetSettings } from './proxy-target.ts'

type Filter = string | string[] | ((pathname: string, request: IncomingMessage) => unknown)

interface ProxyEntry extends TargetSettings {
  pathFilter?: Filter
  context?: Filter
  path?: Filter
  ws?: boolean
}

const pathnameOf = (url: string): string => url.split('?', 1)[0]!

function rulesOfEntry(entry: ProxyEntry): ScopeRule[] {
  const filter = entry.pathFilter ?? entry.context ?? entry.path ?? '/'
  if (typeof filter === 'function') return [(url, request) => Boolean(filter(pathnameOf(url), request))]
  const patterns = toList(filter)
  if (!patterns.some((pattern) => picomatch.scan(pattern).isGlob || pattern.startsWith('!')))
    return [...patterns]
  if (filter === '*') return ['/']

  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'))
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))
  const matches = picomatch(wanted.length > 0 ? wanted : ['**'], { ignore })
  return [(url) => matches(pathnameOf(url))]
}

function entriesOf(proxy: unknown): unknown[] {
  if (!isRecord(proxy)) return [...toList(proxy)]
  if ('target' in proxy || 'router' in proxy) return [proxy]
  return Object.entries(proxy).map(([context, value]) => ({
    context,
    ...(isRecord(value) ? value : { target: value }),
  }))
}

/** Reads the `proxy` setting of the hosts that use http-proxy-middleware, in each form that they accept. */
export function proxyRulesOf(proxy: unknown): Pick<Host, 'proxies' | 'wsProxies' | 'proxyTargets'> {
  const entries = entriesOf(proxy).map(
    (entry) => (typeof entry === 'function' ? entry() : entry) as ProxyEntry,
  )
  return {
    proxies: entries.flatMap(rulesOfEntry),
    proxyTargets: entries.map((entry) => proxyTargetOf(rulesOfEntry(entry), entry)),
    wsProxies: entries.filter(({ ws }) => ws).flatMap(rulesOfEntry),
  }
}
