import { createRequire } from 'node:module'
import type * as Esbuild from 'esbuild'

const require = createRequire(import.meta.url)

/**
 * Loads a copy of esbuild that nothing else shares, so that its child process can be stopped without
 * stopping the host's own, or another server's.
 */
export function loadOwnEsbuild(): typeof Esbuild {
  const path = require.resolve('esbuild')
  const shared = require.cache[path]
  const setting = process.env.ESBUILD_WORKER_THREADS
  delete require.cache[path]
  // Its synchronous calls would otherwise keep a worker thread and a second process for good.
  process.env.ESBUILD_WORKER_THREADS = '0'
  try {
    return createRequire(path)(path) as typeof Esbuild
  } finally {
    if (setting === undefined) delete process.env.ESBUILD_WORKER_THREADS
    else process.env.ESBUILD_WORKER_THREADS = setting
    if (shared) require.cache[path] = shared
    else delete require.cache[path]
  }
}

/** What each of our bundles starts from. It stays in memory, and no `tsconfig.json` of the project has a say. */
export const BUNDLE = {
  bundle: true,
  write: false,
  format: 'esm',
  tsconfigRaw: {},
  logLevel: 'silent',
} satisfies Esbuild.BuildOptions

let version: string | undefined

export function esbuildVersion(): string {
  return (version ??= (require('esbuild/package.json') as { version: string }).version)
}
