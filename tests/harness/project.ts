import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** File contents by path from the project root. */
export type Files = Record<string, string | Buffer>

/** A user's project, described without naming a host. */
export interface Project {
  files?: Files
  /** The plugin's options; source text where they hold functions or RegExps. */
  options?: object | string
  /** Globs of the mock files that need Node, which the `browser` target leaves out. */
  needNode?: string[]
  /** Path prefixes that the host proxies to `app.backend`, WebSockets included. */
  proxy?: string[]
  /** Aliases, each to a path from the project root. */
  alias?: Record<string, string>
  define?: Record<string, unknown>
  /** The origin that the host's own CORS policy allows, or `*`. */
  allowedOrigin?: string
  /** Source text of an object spread into the host's server config, with `backend` (a URL) in scope. */
  server?: string
  /** `api` starts the host through its JavaScript API, for `app.closeHost()`. `build` starts no server. */
  launch?: 'dev' | 'preview' | 'api' | 'build'
  /** Source text of a function from the host's config to the one that is exported. */
  reshape?: string
  /** More arguments for the `mockdock` command. */
  args?: string[]
  /** More environment variables for the server; `undefined` unsets one. */
  env?: Record<string, string | undefined>
  /** The port, where the options have to name it. */
  port?: number
  /** Start the host from a folder other than the project root. */
  startElsewhere?: boolean
  /** Warnings and errors that may be logged without a test waiting for them. */
  tolerate?: RegExp[]
}

export function writeFiles(root: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
}

/** The source of a mock file that exports `list`, with the helpers imported and `preamble` above it. */
export function mockFile(list: string, preamble = ''): string {
  return `import { createDefineMock, createSSEStream, defineMock, defineMockData } from '@mockdock/core'
${preamble}
export default defineMock([${list}])
`
}
