import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repoRoot, run } from './run.js'

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string} [type]
 * @property {boolean} [sideEffects]
 * @property {string[]} [files]
 * @property {Record<string, string | { types: string, default: string }>} [exports]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string>} [scripts]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, { optional: boolean }>} [peerDependenciesMeta]
 */

/** @typedef {{ folder: string, manifest: Manifest }} Package */

export const compiler = 'node_modules/typescript/bin/tsc'

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** @returns {Package[]} */
export function readPackages() {
  return readdirSync(join(repoRoot, 'packages'))
    .sort()
    .map((name) => join(repoRoot, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
}

/**
 * Compiles every package, then runs the `build` script of those that have one.
 * @returns {void}
 */
export function buildPackages() {
  run(`node ${compiler} -b`)
  for (const { folder, manifest } of readPackages()) if (manifest.scripts?.build) run('npm run build', folder)
}
