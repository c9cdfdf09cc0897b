// Writes one tarball per package into .packs/. pnpm adds the root LICENSE and resolves `workspace:` ranges.
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, repoRoot } from './run.js'

const compiledExtension = /\.(?:js|d\.ts)(?:\.map)?$/

/**
 * tsc leaves the output of a deleted or renamed source behind. Removing only that, rather than
 * all of dist/, keeps a running playground or test alive.
 * @param {string} packageDir
 * @returns {void}
 */
function removeStaleOutput(packageDir) {
  const dist = join(packageDir, 'dist')
  if (!existsSync(dist)) return
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!compiledExtension.test(file)) continue
    const source = join(packageDir, 'src', file.replace(compiledExtension, '.ts'))
    if (!existsSync(source)) rmSync(join(dist, file))
  }
}

const packs = join(repoRoot, '.packs')
rmSync(packs, { recursive: true, force: true })
for (const name of readdirSync(join(repoRoot, 'packages')))
  removeStaleOutput(join(repoRoot, 'packages', name))
pnpm('--filter "./packages/*" --recursive pack --pack-destination .packs')

console.log('\nPacked:')
for (const tarball of readdirSync(packs)) console.log(`  ${join(packs, tarball)}`)
