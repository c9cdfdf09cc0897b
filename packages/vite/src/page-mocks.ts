import { resolve } from 'node:path'
import type { MockServerPluginOptions } from '@mockdock/core'
import type { Host } from '@mockdock/core/adapter'
import type { BrowserBuild, loadPageTools, SitePages } from '@mockdock/page'
import type { Plugin } from 'vite'
import type { Environment, EnvironmentOf } from './environment.ts'
import { frameworkOf } from './frameworks.ts'

/** One build of the client. It may have several outputs, as with plugin-legacy. */
interface ClientBuild {
  host: Host
  pages: SitePages
  /** Until an output has taken them. */
  files: BrowserBuild['files'] | undefined
  /** The files of `public/`. */
  copied: string[]
  hasPages: boolean
}

function isClientBuild({ name, config }: Environment): boolean {
  return name === 'client' && config.command === 'build' && !config.isWorker
}

const loadTools: typeof loadPageTools = async () => (await import('@mockdock/page')).loadPageTools()

async function hostOf(environment: Environment, options: MockServerPluginOptions): Promise<Host> {
  const { describeHost } = await import('./describe-host.ts')
  const { config } = environment
  const host = describeHost(config, config.server, options)
  // Frameworks turn Vite's logger down while they build.
  return frameworkOf(environment.getTopLevelConfig()) ? { ...host, logger: console } : host
}

/** The fault is in the user's files, and a stack would bury the message. */
function withoutStack(error: unknown): never {
  if (error instanceof Error && error.message.startsWith('[mockdock]')) error.stack = ''
  throw error
}

/** Emits the mocks for the page, and puts their script first in each HTML file. */
export class PageMocks {
  readonly #options: MockServerPluginOptions
  readonly #environmentOf: EnvironmentOf
  #build: ClientBuild | undefined

  constructor(options: MockServerPluginOptions, environmentOf: EnvironmentOf) {
    this.#options = options
    this.#environmentOf = environmentOf
  }

  get hooks(): Partial<Plugin> {
    const environmentOf = this.#environmentOf
    const start = (environment: Environment, watch?: (path: string) => void): Promise<void> =>
      this.#start(environment, watch).catch(withoutStack)
    const take = (names: string[]): Promise<BrowserBuild['files']> => this.#take(names).catch(withoutStack)
    return {
      async buildStart(): Promise<void> {
        if (!isClientBuild(environmentOf(this))) return
        await start(environmentOf(this), this.meta.watchMode ? (path) => this.addWatchFile(path) : undefined)
      },
      // Early enough for plugins that compress a page.
      transformIndexHtml: {
        order: 'post',
        handler: (html, { path, server }) =>
          server ? undefined : this.#build?.pages.edit(path.slice(1), html)?.toString(),
      },
      generateBundle: {
        order: 'post',
        async handler(_output, bundle): Promise<void> {
          if (!isClientBuild(environmentOf(this))) return
          for (const [fileName, source] of await take(Object.keys(bundle)))
            this.emitFile({ type: 'asset', fileName, source })
        },
      },
    }
  }

  /** Other plugins may have added pages, or scripts to them, since Vite offered them. */
  afterWrite(environment: Environment, names: string[]): void {
    if (!this.#build || !isClientBuild(environment)) return
    const { pages, copied } = this.#build
    pages.editWritten(names)
    this.#build.hasPages ||= names.some((name) => pages.names.has(name)) || copied.includes('index.html')
    pages.editWritten(copied)
  }

  finish(environment: Environment): void {
    if (!this.#build || !isClientBuild(environment)) return
    const { pages, hasPages, files, host } = this.#build
    this.#build = undefined
    if (!files && !hasPages && environment.config.build.write) pages.explainLoading(this.#options, host)
  }

  async #start(environment: Environment, watch?: (path: string) => void): Promise<void> {
    // Rolldown starts again for each output.
    if (this.#build && !watch) return
    const advice = frameworkOf(environment.getTopLevelConfig())?.withoutPageMocks
    if (advice) return console.warn(`[mockdock] ${advice}`)
    const { buildBrowser, checkNames, listSiteFiles, SitePages, watchedPaths } = await loadTools()
    const { root, base, build, publicDir, html } = environment.config
    const host = await hostOf(environment, this.#options)
    this.#build = undefined
    if (watch)
      Object.values(await watchedPaths(this.#options, host))
        .flat()
        .forEach(watch)
    const copied = publicDir && build.copyPublicDir ? listSiteFiles(publicDir) : []
    checkNames(copied)
    const { script, files } = await buildBrowser(this.#options, host)
    const pages = new SitePages(script, { outDir: resolve(root, build.outDir), base, nonce: html?.cspNonce })
    this.#build = { host, pages, files, copied, hasPages: false }
  }

  async #take(appFiles: string[]): Promise<BrowserBuild['files']> {
    const { checkNames } = await loadTools()
    checkNames(appFiles)
    const files = this.#build?.files ?? new Map()
    if (this.#build) this.#build.files = undefined
    return files
  }
}
