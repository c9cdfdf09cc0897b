// Takes a fresh clone to an installed and built one. Quick when there is nothing to do.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildPackages, compiler } from './packages.js'
import { pnpm, repoRoot } from './run.js'

/**
 * pnpm keeps a copy of the lockfile that it last installed from.
 * @returns {boolean}
 */
function isInstallCurrent() {
  const installed = join(repoRoot, 'node_modules/.pnpm/lock.yaml')
  if (!existsSync(installed) || !existsSync(join(repoRoot, compiler))) return false
  return readFileSync(installed).equals(readFileSync(join(repoRoot, 'pnpm-lock.yaml')))
}

// The build needs the dev dependencies even under NODE_ENV=production, and nobody may be there to answer a prompt.
if (!isInstallCurrent()) pnpm('install --frozen-lockfile --prod=false --config.confirmModulesPurge=false')
buildPackages()
