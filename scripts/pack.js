// Writes into .packs/ a tarball of the root package, which holds all the others, and one of each public package.
// Usage: node scripts/pack.js [another folder]
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import { copyFiles, embed, gatherPackages } from './gather.js'
import { linksOf, withRegistryInstall } from './release.js'
import { mergeRanges } from './root-manifest.js'
import { readManifest, readPackages } from './packages.js'
import { repoRoot, run } from './run.js'

/** @import { Manifest, Package } from './packages.js' */

const BUNDLED = 'bundled'

const packs = process.argv[2] ?? join(repoRoot, '.packs')
const staging = join(packs, '.staging')
const packages = readPackages()
const root = readManifest(repoRoot)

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

/**
 * The private packages that one depends on, directly or through another of them.
 * @param {Package} host
 * @returns {Package[]}
 */
function guestsOf(host) {
  const found = new Set([host])
  for (const { manifest } of found)
    for (const each of packages)
      if (each.manifest.private && manifest.dependencies?.[each.manifest.name]) found.add(each)
  return [...found].slice(1)
}

/**
 * @param {string} source
 * @param {string} target
 * @param {Manifest} manifest
 * @returns {void}
 */
function describe(source, target, { scripts: _scripts, devDependencies: _tools, ...manifest }) {
  const links = linksOf(process.env, source === repoRoot ? undefined : `packages/${basename(source)}`)
  const text = JSON.stringify({ ...manifest, ...links }, null, 2).replaceAll('workspace:*', root.version)
  writeFileSync(join(target, 'package.json'), `${text}\n`)
  writeFileSync(
    join(target, 'README.md'),
    withRegistryInstall(readFileSync(join(source, 'README.md'), 'utf8')),
  )
  copyFileSync(join(repoRoot, 'LICENSE'), join(target, 'LICENSE'))
}

/**
 * @param {Package} host
 * @returns {void}
 */
function stage(host) {
  const { folder, manifest } = host
  const target = join(staging, basename(folder))
  const guests = guestsOf(host)
  copyFiles(host, target)
  embed(guests, join(target, BUNDLED), target)
  describe(folder, target, {
    ...manifest,
    files: [...(manifest.files ?? []), ...(guests.length > 0 ? [BUNDLED] : [])],
    dependencies: mergeRanges([host, ...guests], 'dependencies'),
  })
}

if (process.argv[2] === undefined) rmSync(packs, { recursive: true, force: true })
mkdirSync(staging, { recursive: true })
for (const { folder } of packages) removeStaleOutput(folder)
gatherPackages(join(staging, root.name))
describe(repoRoot, join(staging, root.name), root)
packages.filter(({ manifest }) => !manifest.private).forEach(stage)
const folders = readdirSync(staging).map((name) => `./${name}`)
run(`npm pack --loglevel error --pack-destination .. ${folders.join(' ')}`, staging)
rmSync(staging, { recursive: true })
