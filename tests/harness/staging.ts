import { once } from 'node:events'
import { createServer, type OutgoingHttpHeaders, type ServerResponse } from 'node:http'
import { afterAll, beforeAll } from 'vitest'
import type { App } from './app.ts'
import { reservePort } from './ports.ts'
import type { Project } from './project.ts'
import { readTree } from './scratch.ts'
import { useApp } from './suite.ts'
import type { Target } from './targets/target.ts'

export interface Answer {
  status?: number
  statusText?: string
  headers?: OutgoingHttpHeaders
  body?: string | Buffer
}

/** A backend that can be scripted, stopped and started again. By default no two of its answers are alike. */
export class Staging {
  /** How many requests have reached it. */
  hits = 0
  #port = 0
  readonly #scripts = new Map<string, Answer | ((res: ServerResponse) => void)>()

  readonly #server = createServer((req, res) => {
    req.resume().on('end', () => {
      this.hits++
      const script = this.#scripts.get(req.url!.split('?')[0]!) ?? { body: `answer ${this.hits}` }
      if (typeof script === 'function') return script(res)
      res.writeHead(script.status ?? 200, script.statusText, script.headers).end(script.body)
    })
  })

  get url(): string {
    return `http://127.0.0.1:${this.#port}`
  }

  answer(path: string, script: Answer | ((res: ServerResponse) => void)): void {
    this.#scripts.set(path, script)
  }

  async start(): Promise<void> {
    this.#port ||= await reservePort()
    await once(this.#server.listen(this.#port, '127.0.0.1'), 'listening')
  }

  async stop(): Promise<void> {
    this.#server.close().closeAllConnections()
    await once(this.#server, 'close')
  }

  async whileDown(run: () => Promise<void>): Promise<void> {
    await this.stop()
    try {
      await run()
    } finally {
      await this.start()
    }
  }

  /** The same target, with its proxy aimed here. */
  behind(target: Target): Target {
    return {
      ...target,
      prepare: (project, place) => target.prepare(project, { ...place, backend: this.url }),
    }
  }
}

/** One backend for all the tests of the enclosing suite. */
export function useStaging(): Staging {
  const staging = new Staging()
  beforeAll(() => staging.start())
  afterAll(() => staging.stop())
  return staging
}

/** What each host's proxy logs when the backend fails it. */
export const PROXY_ERRORS = [
  /ECONNREFUSED|ECONNRESET|socket hang up|aborted|proxy error|cut its response short/i,
]

/** A shared server that proxies `/api` to a backend of its own. */
export function useStagedApp(target: Target, project: Project): { app: App; staging: Staging } {
  const staging = useStaging()
  const app = useApp(staging.behind(target), { proxy: ['/api'], tolerate: PROXY_ERRORS, ...project })
  return { app, staging }
}

export const RECORDINGS = 'mock/.recordings'

/** The whole recordings of a path, each with its file from the project root. */
export function recordingsOf(app: App, pathname: string, dir = RECORDINGS): any[] {
  return Object.entries(readTree(app.path(dir)))
    .filter(
      ([name, text]) => name.endsWith('.json') && text.includes(`"pathname": ${JSON.stringify(pathname)}`),
    )
    .map(([name, text]) => ({ file: `${dir}/${name}`, ...JSON.parse(text) }))
}

/** Replaces a file in one step, so that the server cannot catch it empty and call it damaged. */
export function replaceFile(app: App, file: string, text: string): void {
  app.write({ 'edit.tmp': text })
  app.rename('edit.tmp', file)
}

/** A recording as a user would write it by hand. */
export function recording(pathname: string, response: object, request: object = {}): string {
  const whole = {
    version: 1,
    request: { method: 'GET', pathname, ...request },
    response: { status: 200, ...response },
  }
  return JSON.stringify(whole, null, 2)
}

export function harEntry(path: string, response: object | undefined, request: object = {}) {
  return {
    request: { method: 'GET', url: `https://staging.example${path}`, ...request },
    response: response && { status: 200, ...response },
  }
}

export function harHeaders(headers: Record<string, string>) {
  return Object.entries(headers).map(([name, value]) => ({ name, value }))
}

export function harFile(entries: unknown[]): string {
  return JSON.stringify({ log: { version: '1.2', entries } })
}
