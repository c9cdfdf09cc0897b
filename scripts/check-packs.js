// Checks each tarball of `npm run pack` as a registry's user would get it.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { repoRoot, run } from './run.js'

for (const tarball of readdirSync(join(repoRoot, '.packs'))) {
  run(`publint run .packs/${tarball} --strict`)
  run(`attw .packs/${tarball} --profile esm-only --no-definitely-typed --format table-flipped --no-summary`)
}
