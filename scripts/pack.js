// Writes into .packs/ one tarball per package, and one of the root package, which holds them all.
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gatherPackages } from './gather.js'
import { readPackages } from './packages.js'
import { pnpm, repoRoot } from './run.js'

/**
 * tsc leaves the output of a deleted or renamed source behind. Removing only that, rather than
 * all of dist/, keeps a running playground or test alive. Its declarations tell it from a bundler's.
 * @param {string} packageDir
 * @returns {void}
 */
function removeStaleOutput(packageDir) {
  const dist = join(packageDir, 'dist')
  if (!existsSync(dist)) return
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.d.ts')) continue
    const stem = file.slice(0, -'.d.ts'.length)
    if (['.ts', '.tsx'].some((extension) => existsSync(join(packageDir, 'src', stem + extension)))) continue
    for (const extension of ['.js', '.d.ts']) rmSync(join(dist, stem + extension), { force: true })
  }
}

const packs = join(repoRoot, '.packs')
rmSync(packs, { recursive: true, force: true })
for (const { folder } of readPackages()) removeStaleOutput(folder)
gatherPackages()
// pnpm adds the root LICENSE and resolves `workspace:` ranges.
pnpm(
  '--filter "./packages/*" --filter mockdock --recursive --config.ignore-scripts=true pack --pack-destination .packs',
)

console.log('\nPacked:')
for (const tarball of readdirSync(packs)) console.log(`  ${join(packs, tarball)}`)
