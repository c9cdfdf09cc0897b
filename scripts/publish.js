// Publishes the tarballs of `npm run pack`. Without --from-tag it is a dry run.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { readManifest, readPackages } from './packages.js'
import { publishOrder, refusalOf } from './release.js'
import { repoRoot, run } from './run.js'

const { 'from-tag': tag } = parseArgs({ options: { 'from-tag': { type: 'string' } } }).values
const root = readManifest(repoRoot)
const { version } = root
const packs = join(repoRoot, '.packs')

/**
 * @param {string} name
 * @returns {boolean}
 */
function isPublished(name) {
  const { stdout } = spawnSync(`npm view ${name}@${version} version`, { shell: true, encoding: 'utf8' })
  return stdout.trim() === version
}

const changelog = readFileSync(join(repoRoot, 'CHANGELOG.md'), 'utf8')
const refusal = refusalOf({ version, changelog, tag: tag ?? `v${version}` })
if (refusal) {
  console.error(`[mockdock] ${refusal}`)
  process.exit(1)
}

const flags = `--access public --tag ${version.includes('-') ? 'next' : 'latest'} --loglevel error`
for (const name of [...publishOrder(readPackages()), root.name]) {
  const tarball = `./${name.replace('@', '').replace('/', '-')}-${version}.tgz`
  // So that a run which failed halfway can be run again.
  if (isPublished(name)) console.log(`${name}@${version} is published already`)
  else run(`npm publish ${tarball} ${flags}${tag === undefined ? ' --dry-run' : ''}`, packs)
}
