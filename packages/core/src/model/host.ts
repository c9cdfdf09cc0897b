import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http'
import type { CorsOptions } from 'cors'
import type { Eventually } from '../base/eventually.ts'
import type { LogSink } from '../base/logger.ts'

/** A prefix, a RegExp written as `^…` and tried on the URL with its query, or a test. */
export type ScopeRule = string | ((url: string, request: IncomingMessage) => boolean)

/** Where one entry of the host's proxy sends a request. */
export interface ProxyTarget {
  rules: readonly ScopeRule[]
  urlFor(request: IncomingMessage): Eventually<string | undefined>
  rewrite?: ((path: string, request: IncomingMessage) => Eventually<string | undefined>) | undefined
  headers?: OutgoingHttpHeaders | undefined
  /** Whether the target's certificate is checked. Default `true`. */
  secure?: boolean | undefined
}

/** The inspector's prebuilt page. */
export type PageFiles = Record<'index.html' | 'app.js' | 'app.css', string>

export interface Alias {
  /** A specifier or its first segments; or a RegExp, whose match is replaced. */
  find: string | RegExp
  /** Several are tried in order. */
  replacement: string | readonly string[]
}

/** What an adapter tells the core about its dev server. */
export interface Host {
  root: string
  logger?: LogSink
  /** The requests that the host's proxy takes. */
  proxies?: readonly ScopeRule[]
  /** The proxy's entries in order, for the calls that it cannot carry itself. Every dev server gives a list. */
  proxyTargets?: readonly ProxyTarget[]
  /** Whether the host sends on everything that no mock answers. */
  proxiesAll?: boolean
  /** `false` when nothing that is handed on can reach a real backend. */
  hasBackend?: boolean
  /** The upgrades that the host's proxy takes. */
  wsProxies?: readonly ScopeRule[]
  aliases?: readonly Alias[]
  /** The host's own export conditions for the app's imports, such as `development` or `source`. */
  conditions?: readonly string[]
  /** Global names, each with the code that replaces it. */
  defines?: Readonly<Record<string, string>>
  /** `import.meta.env` */
  env?: Readonly<Record<string, unknown>>
  cors?: boolean | CorsOptions
  /** Host names to accept besides IP addresses and localhost; `true` accepts all, and is the default. */
  allowedHosts?: true | readonly string[]
  /** Host names whose pages may open a mock socket, besides the server's own. Default: `allowedHosts`. */
  socketOrigins?: true | readonly string[]
  /** Whether an upgrade is the host's own HMR socket. */
  ownsUpgrade?: (request: IncomingMessage) => boolean
  /** For the built service, whose inspector asks for a token and brings its own page. */
  admin?: { token: string; page: PageFiles }
  /** Whether the host polls for edits, since file events do not arrive where it runs. */
  pollsFiles?: boolean
  /** Whether the process serves nothing but mocks, so that every uncaught error is theirs. */
  ownsProcess?: boolean
  /** Whether an app's pages are served beside the mocks. Default: unless `ownsProcess`. */
  hasPages?: boolean
  /** The path of the HMR socket, where that is how it is known. */
  hmrPath?: string
  reloadPage?: () => void
}
