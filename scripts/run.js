import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const repoRoot = fileURLToPath(new URL('..', import.meta.url))

/**
 * Runs a fixed command line, and exits with its status if it fails.
 * It goes through a shell because `npx` is a batch file on Windows.
 * @param {string} commandLine
 * @param {string} [cwd]
 * @returns {void}
 */
export function run(commandLine, cwd = repoRoot) {
  const { status, error } = spawnSync(commandLine, { cwd, shell: true, stdio: 'inherit' })
  if (status === 0) return
  console.error(`[mockdock] "${commandLine}" failed${error ? `: ${error.message}` : '.'}`)
  process.exit(status ?? 1)
}

/**
 * Runs pnpm without needing it installed. Version 10, because 11 does not start on Node 20.
 * @param {string} args
 * @returns {void}
 */
export function pnpm(args) {
  run(`npx -y pnpm@10 ${args}`)
}
