import { once } from 'node:events'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { createFolder, removeFolder } from '../../harness/app.ts'
import { run } from '../../harness/node-process.ts'
import { writeFiles, type Project } from '../../harness/project.ts'
import { json } from '../../harness/targets/host-config.ts'
import { currentHome } from '../../harness/targets/index.ts'
import type { Target } from '../../harness/targets/target.ts'
import { viteHost } from '../../harness/targets/vite.ts'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }
const PAGE = '<!doctype html><html><head><meta charset="utf-8"><title>Demo</title></head><body></body></html>'

/** A project that is built for the browser, and served by a plain file server under a strict policy. */
export class StaticSite {
  root = ''
  origin = ''
  /** What the last build printed. */
  output = ''
  /** What the file server was asked, as in `GET /demo/index.html`. */
  readonly requests: string[] = []
  policy = "script-src 'self'"
  /** Gets the requests for which there is no file. */
  fallback = (_request, response) => response.writeHead(404).end('no such file')
  readonly server = createServer((request, response) => this.#serve(request, response))
  readonly base: string
  readonly #project: Project
  readonly #host: Target

  constructor(project: Project, { base = '/', host = viteHost('vite', currentHome) as Target } = {}) {
    this.#project = project
    this.#host = host
    this.base = base
  }

  get url() {
    return this.origin + this.base
  }

  /** Resolves with the build's exit code. `files` are laid over the project's, for a second build. */
  async build(files = {}) {
    const project = this.#project
    this.root ||= createFolder(this.#host.home, 'static')
    const manifest = '{ "private": true, "type": "module" }'
    writeFiles(this.root, { 'package.json': manifest, 'index.html': PAGE, ...project.files, ...files })
    const given = typeof project.options === 'string' ? project.options : json(project.options ?? {})
    const options = `(given => ({ ...given, build: { target: 'browser', ...given.build } }))(${given})`
    const reshape =
      project.reshape ??
      (this.base === '/' ? undefined : `config => ({ ...config, base: ${json(this.base)} })`)
    const place = { root: this.root, port: 0, backend: 'http://127.0.0.1:9' }
    const command = await this.#host.prepare({ ...project, options, reshape, launch: 'build' }, place)
    const { exit, output } = await run({ ...command, env: { ...command.env, ...project.env } })
    this.output = output
    return exit
  }

  async start() {
    if ((await this.build()) !== 0) throw new Error(`The build failed:\n${this.output}`)
    await once(this.server.listen(0, '127.0.0.1'), 'listening')
    this.origin = `http://127.0.0.1:${(this.server.address() as any).port}`
  }

  dispose() {
    this.server.close().closeAllConnections()
    removeFolder(this.root)
  }

  #serve(request, response) {
    this.requests.push(`${request.method} ${request.url}`)
    const path = new URL(request.url, this.origin).pathname.replace(/\/$/, '/index.html')
    const file = join(this.root, 'dist', path.slice(this.base.length))
    if (!path.startsWith(this.base) || !existsSync(file) || !statSync(file).isFile())
      return this.fallback(request, response)
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream')
    if (this.policy) response.setHeader('Content-Security-Policy', this.policy)
    response.end(readFileSync(file))
  }
}

/** One site for all the tests of the enclosing suite. */
export function useSite(...args: ConstructorParameters<typeof StaticSite>) {
  const site = new StaticSite(...args)
  beforeAll(() => site.start())
  afterAll(() => site.dispose())
  return site
}
