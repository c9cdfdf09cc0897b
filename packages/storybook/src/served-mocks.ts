import { sep } from 'node:path'
import type { MockServerPluginOptions } from '@mockdock/core'
import type { Host, Middleware } from '@mockdock/core/adapter'
import { loadPageTools, type BrowserBuild } from '@mockdock/page'
import type { ViteDevServer } from 'vite'

type Files = BrowserBuild['files']

const OWN_PATH = /^\/(mockdock(?:\.js|-worker\.js|\/[^?]+))(?:\?|$)/

/** Serves the page's scripts from memory. They are built when a page first asks, and again after an edit. */
export class ServedMocks {
  readonly #options: MockServerPluginOptions
  readonly #host: Host
  readonly #server: ViteDevServer
  #files: Promise<Files> = Promise.resolve(new Map())
  #isStale = true
  #watched = { files: new Set<string>(), folders: [] as string[] }

  constructor(options: MockServerPluginOptions, host: Host, server: ViteDevServer) {
    this.#options = options
    this.#host = host
    this.#server = server
    server.watcher.on('all', (_event, path) => {
      const { files, folders } = this.#watched
      if (!files.has(path) && !folders.some((folder) => path.startsWith(folder + sep))) return
      this.#isStale = true
      server.ws.send({ type: 'full-reload' })
    })
  }

  readonly middleware: Middleware = (request, response, next) => {
    const name = OWN_PATH.exec(request.url ?? '')?.[1]
    if (name === undefined) return next?.()
    // One after the other, since builds share an esbuild.
    if (this.#isStale) this.#files = this.#files.then(() => this.#build())
    this.#isStale = false
    void this.#files.then((files) => {
      if (!files.has(name)) return next?.()
      const type = name.endsWith('.js') ? 'text/javascript; charset=utf-8' : 'application/octet-stream'
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' })
      response.end(files.get(name))
    })
  }

  async #build(): Promise<Files> {
    const { buildServedStories, watchedPaths } = await loadPageTools()
    // The build reports the same fault, such as a wrong option.
    await watchedPaths(this.#options, this.#host).then(
      ({ files, folders, missing }) => {
        this.#watched = { files: new Set([...files, ...missing]), folders }
        // Vite watches its root already.
        this.#server.watcher.add(
          [...files, ...folders].filter((path) => !path.startsWith(this.#host.root + sep)),
        )
      },
      () => {},
    )
    return (await buildServedStories(this.#options, this.#host)).files
  }
}
