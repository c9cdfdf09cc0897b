import { exec } from 'node:child_process'
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { afterAll } from 'vitest'
import { writeFiles } from '../harness/project.ts'

export const repoRoot = resolve(import.meta.dirname, '../..')

/** Long enough for an install with an empty cache. */
export const INSTALL_TIMEOUT = 600_000

export const npmInstall = 'npm install -D --prefer-offline --no-audit --no-fund'
export const pnpmAdd = 'npx -y pnpm@10 add -D --prefer-offline'

const { devDependencies } = JSON.parse(readFileSync(join(repoRoot, 'tests/package.json'), 'utf8'))

/** The hosts, at the versions that the other tests use. */
export const hosts = ['vite', '@rsbuild/core', '@rspack/core', '@rspack/cli', '@rspack/dev-server']
  .map((name) => `"${name}@${devDependencies[name]}"`)
  .join(' ')

/** Leaves out what `npm test` adds, which would lend the checkout's tools to the project. */
function userEnvironment(): NodeJS.ProcessEnv {
  const entries = Object.entries(process.env)
    .filter(([name]) => !/^(NODE_ENV|NODE_PATH|npm_config_local_prefix)$/.test(name))
    .map(([name, value = '']) => {
      if (name.toUpperCase() !== 'PATH') return [name, value]
      const folders = value.split(delimiter).filter((folder) => !folder.startsWith(repoRoot))
      return [name, folders.join(delimiter)]
    })
  return { ...Object.fromEntries(entries), NO_COLOR: '1' }
}

/** Runs a command line as a user's shell would. Resolves with its stdout, or rejects with all its output. */
export function shell(commandLine: string, cwd: string): Promise<string> {
  return new Promise((succeed, fail) => {
    exec(commandLine, { cwd, env: userEnvironment(), timeout: INSTALL_TIMEOUT }, (error, stdout) =>
      error ? fail(new Error(`${error.message}\n${stdout}`)) : succeed(stdout),
    )
  })
}

/** A folder outside the checkout, where none of its packages can be found. It lasts for the suite. */
export function useOutsideFolder(): string {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'mockdock-install-')))
  writeFiles(folder, { 'package.json': '{ "name": "app", "private": true }' })
  afterAll(() => {
    if (!process.env.MOCKDOCK_KEEP) rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  })
  return folder
}

/** Packs the checkout into a folder of the caller's own, and gives the root package's tarball. */
export async function packInto(folder: string): Promise<string> {
  await shell(`node scripts/pack.js "${folder}"`, repoRoot)
  const { version } = JSON.parse(readFileSync(join(repoRoot, 'package.json'), 'utf8'))
  return join(folder, `mockdock-${version}.tgz`)
}
