import type { MockServerPluginOptions } from '@mockdock/core'
import { aliasesOf, definesOf, projectRoot, proxyRulesOf, type Host } from '@mockdock/core/adapter'
import type { Compiler, DevServer, DevServerOptions } from './compiler.ts'

/** Neither host keeps its defines anywhere but in the plugin's instances. */
function definitionsOf(plugin: unknown): object {
  const { name, constructor, definitions, _args, keys, defaultValues } = (plugin ?? {}) as {
    name?: string
    definitions?: object
    _args?: [object]
    keys?: string[]
    defaultValues?: Record<string, unknown>
  }
  if (constructor.name === 'EnvironmentPlugin' && keys) {
    const codeOf = (key: string): string =>
      JSON.stringify(process.env[key] ?? defaultValues?.[key]) ?? 'undefined'
    return Object.fromEntries(keys.map((key) => [`process.env.${key}`, codeOf(key)]))
  }
  return name === 'DefinePlugin' || constructor.name === 'DefinePlugin'
    ? (definitions ?? _args?.[0] ?? {})
    : {}
}

export function describeProject({ context, options }: Compiler, ours: MockServerPluginOptions): Host {
  const mode = options.mode ?? 'production'
  return {
    root: projectRoot({ root: context }, ours),
    pollsFiles: Boolean(options.watchOptions?.poll),
    aliases: aliasesOf(options.resolve.alias),
    conditions: [mode, ...(options.resolve.conditionNames ?? []).filter((name) => name !== '...')],
    defines: definesOf(
      Object.assign(
        { 'process.env.NODE_ENV': JSON.stringify(mode) },
        ...(options.plugins ?? []).map(definitionsOf),
      ),
    ),
    env: { MODE: mode, DEV: mode === 'development', PROD: mode === 'production' },
  }
}

export function describeBuild(compiler: Compiler, ours: MockServerPluginOptions): Host {
  const { devServer } = compiler.options
  const proxy = devServer && (devServer as DevServerOptions).proxy
  return { ...describeProject(compiler, ours), ...proxyRulesOf(proxy || undefined) }
}

/** These hosts have no CORS setting: their policy is whatever `devServer.headers` says. */
function corsOf(headers: unknown): Host['cors'] {
  const entries = Array.isArray(headers)
    ? headers.map(({ key, value }: Record<string, string>) => [key!, value] as const)
    : Object.entries(headers ?? {})
  const allowed = (what: string): string | undefined =>
    entries.findLast(([name]) => name.toLowerCase() === `access-control-allow-${what}`)?.[1]?.toString()
  const listed = (what: string): string | undefined => (allowed(what) === '*' ? undefined : allowed(what))
  if (allowed('origin') === undefined) return false
  return {
    origin: allowed('origin'),
    credentials: allowed('credentials') === undefined ? undefined : allowed('credentials') === 'true',
    allowedHeaders: listed('headers'),
    methods: listed('methods') ?? 'GET,HEAD,PUT,PATCH,POST,DELETE',
  }
}

export function describeServer(devServer: DevServer): Partial<Host> {
  const { proxy, headers, host, allowedHosts = [], webSocketServer } = devServer.options
  const names = [allowedHosts, host ?? []].flat()
  const hmrPath = webSocketServer ? (webSocketServer.options?.path ?? '/ws') : undefined
  return {
    ...proxyRulesOf(proxy),
    cors: corsOf(headers),
    allowedHosts: names.includes('all') ? true : names.filter((name) => name !== 'auto'),
    hmrPath,
    reloadPage: () => devServer.sendMessage(devServer.webSocketServer?.clients ?? [], 'static-changed'),
  }
}
