// Builds the root package when a project installs it from git.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { gatherPackages } from './gather.js'
import { buildPackages, readPackages } from './packages.js'
import { repoRoot } from './run.js'

/**
 * npm does not read pnpm's workspace file, so the packages cannot yet find each other.
 * @returns {void}
 */
function linkPackages() {
  for (const { folder, manifest } of readPackages()) {
    const link = join(repoRoot, 'node_modules', manifest.name)
    if (existsSync(link)) continue
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(folder, link, 'junction')
  }
}

// For a git dependency npm runs only `prepare`. pnpm runs `prepack` too, and its `prepare` also
// follows each install of this workspace, which should not wait for a build.
const isPnpm = basename(process.env.npm_execpath ?? '').includes('pnpm')
if (process.env.npm_lifecycle_event === (isPnpm ? 'prepack' : 'prepare')) {
  if (!existsSync(join(repoRoot, 'node_modules/.pnpm'))) linkPackages()
  buildPackages()
  gatherPackages()
}
