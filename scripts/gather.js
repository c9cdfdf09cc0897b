// Puts several workspace packages into one, and points their imports of each other at the copies.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { readPackages } from './packages.js'
import { repoRoot } from './run.js'

/** @import { Package } from './packages.js' */

/** One of our packages, where code imports it or asks for its path. */
const SPECIFIER = /(\bfrom |\bimport |\bimport\(|\.resolve\()(['"])(@mockdock\/[a-z]+)(\/[\w./-]+)?\2/g

/**
 * @param {Package} source
 * @param {string} target
 * @returns {void}
 */
export function copyFiles({ folder, manifest: { files = [] } }, target) {
  mkdirSync(target, { recursive: true })
  for (const file of files)
    cpSync(join(folder, file), join(target, file), {
      recursive: true,
      filter: (path) => !path.endsWith('.tsbuildinfo'),
    })
}

/**
 * The file that a package exports under a subpath, from its folder.
 * @param {Package} source
 * @param {string} subpath Such as `.` or `./client`.
 * @param {'types' | 'default'} condition
 * @returns {string}
 */
export function exportOf({ manifest: { name, exports = {} } }, subpath, condition) {
  for (const [key, target] of Object.entries(exports)) {
    const start = key.replace(/\*$/, '')
    if (key === start ? key !== subpath : !subpath.startsWith(start)) continue
    return (typeof target === 'string' ? target : target[condition]).replace('*', subpath.slice(start.length))
  }
  throw new Error(`${name} does not export "${subpath}".`)
}

/**
 * @param {string} file
 * @param {Package[]} guests
 * @param {string} place
 * @returns {void}
 */
function relink(file, guests, place) {
  const code = readFileSync(file, 'utf8')
  const linked = code.replace(SPECIFIER, (whole, lead, quote, name, subpath = '') => {
    const guest = guests.find(({ manifest }) => manifest.name === name)
    if (!guest) return whole
    const exported = exportOf(guest, `.${subpath}`, file.endsWith('.d.ts') ? 'types' : 'default')
    const target = join(place, basename(guest.folder), exported.replace(/\.d\.ts$/, '.js'))
    const path = relative(dirname(file), target).replaceAll(sep, '/')
    return `${lead}${quote}${path.startsWith('../') ? path : `./${path}`}${quote}`
  })
  if (linked !== code) writeFileSync(file, linked)
}

/**
 * Copies `guests` into folders of `place`, for all the code under `host`.
 * @param {Package[]} guests
 * @param {string} place
 * @param {string} host
 * @returns {void}
 */
export function embed(guests, place, host) {
  for (const guest of guests) {
    const { version, type, sideEffects, dependencies } = guest.manifest
    const target = join(place, basename(guest.folder))
    copyFiles(guest, target)
    // Bundlers read `sideEffects` from the nearest manifest, and a package may read its own.
    writeFileSync(join(target, 'package.json'), JSON.stringify({ version, type, sideEffects, dependencies }))
  }
  for (const name of readdirSync(host, { recursive: true, encoding: 'utf8' }))
    if (/\.(?:js|d\.ts)$/.test(name)) relink(join(host, name), guests, place)
}

/**
 * Fills the root package's dist/ from the built packages.
 * @param {string} [root]
 * @returns {void}
 */
export function gatherPackages(root = repoRoot) {
  const dist = join(root, 'dist')
  rmSync(dist, { recursive: true, force: true })
  embed(readPackages(), dist, dist)
}
