import type { CorsOptions } from 'cors'
import type { Options as FormidableOptions } from 'formidable'
import type { Delay } from './mock.ts'
import type { LogLevel } from '../base/logger.ts'
import type { Plugin } from './plugin.ts'
import type { RecordOptions } from './record-options.ts'
import type { SandboxOptions } from './sandbox-options.ts'

export interface BodyParserOptions {
  /** The limit for every kind of body that has none of its own. Default `'10mb'`. */
  limit?: string | number
  /** Default `'10mb'`. */
  jsonLimit?: string | number
  /** Default `'10mb'`. */
  formLimit?: string | number
  /** Default `'10mb'`. */
  textLimit?: string | number
  /** Accept only objects and arrays as JSON. Default `false`. */
  strict?: boolean
  /** Default: the request's charset, else UTF-8. */
  encoding?: string
  /** Options for qs, which reads form bodies. Default: none. */
  queryString?: object
  /** What a `__proto__` key in JSON does. Default `'remove'`. */
  onProtoPoisoning?: 'error' | 'remove' | 'ignore'
}

export interface CookiesOptions {
  /** Keys that sign cookies. Default: none. */
  keys?: string[]
  /** Treat the connection as secure. Default: `true` over HTTPS. */
  secure?: boolean
}

export interface MockPriority {
  /** Urls from first to last. Default: none. */
  global?: string[]
  /** Lifts each key above the urls it lists, for the request paths in `when` if given. Default: none. */
  special?: Record<string, string[] | { rules: string[]; when?: string[] }>
}

export interface TemplateOptions {
  /** A file, from the project root, whose exports every expression can use. Default: none. */
  helpers?: string
  /** Faker's locale, such as `'de'` or `'zh_CN'`. Default `'en'`. */
  locale?: string
  /** The seed of every template that has none of its own. Default: none, so data is random. */
  seed?: number | string
}

export const BUILD_TARGETS = ['node', 'browser'] as const
export type BuildTarget = (typeof BUILD_TARGETS)[number]

export interface BuildOptions {
  /** `'node'` writes a standalone service, and `'browser'` runs the mocks in the app's pages. Default `'node'`. */
  target?: BuildTarget | BuildTarget[]
  /** Globs of mock files to leave out of the build. Default: none. */
  exclude?: string | string[]
  /** Packages that the service lists in its `package.json` instead of bundling them. Default: none. */
  external?: string | string[]
  /** Add a service worker that brings images, media and Web Workers to the mocks in the page. Default `true`. */
  worker?: boolean
  /** The service's folder, from the host's output folder. Default: `mockServer/` in the project, ignored by git. */
  dist?: string
  /** The port, unless `PORT` is set. Default `8080`. */
  serverPort?: number
  /** Take the recordings along, and replay them. Default: for the service when replay is on, and never for the page. */
  includeRecord?: boolean
  /** The log level of the service, and of the mocks in the page. Default `'error'`. */
  log?: boolean | LogLevel
}

/** Each plugin adds its own options to these. */
export interface MockServerPluginOptions {
  /** `false` turns the plugin off, build included. Default `true`. */
  enabled?: boolean
  /** Paths to mock, besides the host's proxy contexts; `^…` is a RegExp. Default `[]`. */
  prefix?: string | string[]
  /** The same for WebSocket upgrades; with none, any WebSocket mock may answer. Default `[]`. */
  wsPrefix?: string | string[]
  /** The folder that `dir` is relative to. Default: the host's root. */
  cwd?: string
  /** The mock folder. Default `'mock'`. */
  dir?: string
  /** Goes before every mock's string url, but not a contract's. Default: none. */
  baseUrl?: string
  /** The folder under `dir` where a file's path is its url. Default `'routes'`. */
  routesDir?: string
  /** Helpers, locale and seed for templates. Default: none. */
  templates?: TemplateOptions
  /** Globs of mock files, under `dir` or from the root. Default: every `*.mock.*` code and data file. */
  include?: string | string[]
  /** Globs to leave out, besides `node_modules`. Default: none. */
  exclude?: string | string[]
  /** `false` keeps errors only; `debug` says why each candidate was passed over. Default `'info'`. */
  log?: boolean | LogLevel
  /** Reload the page when a mock changes. Default `false`. */
  reload?: boolean
  /** `true` follows the host's CORS policy; or options for the cors package. Default `true`. */
  cors?: boolean | CorsOptions
  /** How JSON, form and text bodies are read. Default: limits of 10 MB. */
  bodyParserOptions?: BodyParserOptions
  /** Options for formidable. Default: uploads go to a temporary folder that is removed on close. */
  formidableOptions?: FormidableOptions
  /** Options for the cookies package. Default: none. */
  cookiesOptions?: CookiesOptions
  /** The delay of every mock that has none; `false` removes all delays and throttles. Default: none. */
  delay?: Delay | false
  /** The scenes that are active unless a request sends `X-Mock-Scene`. Default: none. */
  activeScene?: string | string[]
  /** Changes which url answers when several match. Default: the most specific. */
  priority?: MockPriority
  /** Record what the host's proxy answers. Default `false`. */
  record?: boolean | RecordOptions
  /** Answer from recordings; `'fallback'` only when the backend is down. Default: `'fallback'` while recording. */
  replay?: boolean | 'fallback'
  /** The page, control API and journal at `/__mock/`; `remote` opens them to other machines. Default `true`. */
  inspector?: boolean | { remote?: boolean; allowedHosts?: string | string[] }
  /** Gives each `X-Mock-Sandbox` id a state of its own. Default `true`, but `false` in a built folder. */
  sandboxes?: boolean | SandboxOptions
  /** Origins whose calls, made inside the dev server's process, go to the mocks first. Default: none. */
  intercept?: string | string[]
  /** More sources of mocks. Default `[]`. */
  plugins?: readonly (Plugin | false | null | undefined)[]
  /** Make a production build also write the mocks, as a standalone service or for the page. Default `false`. */
  build?: boolean | BuildOptions
}
