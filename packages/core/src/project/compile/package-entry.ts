import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { candidatePaths } from '../modules/candidate-paths.ts'
import { isFile } from '../../node/disk/folder-entries.ts'

function manifestIn(folder: string): Record<string, unknown> {
  const file = join(folder, 'package.json')
  try {
    return isFile(file)
      ? { ...(JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')) as object) }
      : {}
  } catch {
    return {}
  }
}

/** The file that a folder's `package.json` names as its entry. */
export function entryOf(folder: string): string | undefined {
  const { exports, main, module, browser } = manifestIn(folder)
  return [exports, main, module, browser]
    .flatMap((path) => (typeof path === 'string' ? candidatePaths(resolve(folder, path)) : []))
    .find(isFile)
}

/** The folder of the installed package that holds a path. */
export function installedFolderOf(path: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0]
}

/** A package with only `module` is written for bundlers: Node would trip on its imports. */
export function isForBundlers(folder: string): boolean {
  const { exports, main, module } = manifestIn(folder)
  return Boolean(module) && !exports && !main && !isFile(join(folder, 'index.js'))
}

/** Whether a package lists what may be imported from it. */
export function hasExports(folder: string): boolean {
  return Boolean(manifestIn(folder).exports)
}

/** Whether a package names files of its own that a browser gets in place of others. */
export function replacesForBrowsers(folder: string): boolean {
  return typeof manifestIn(folder).browser === 'object'
}
