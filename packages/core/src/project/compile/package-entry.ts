import { join, resolve } from 'node:path'
import { manifestIn, packageFolderOf } from '../../node/disk/packages.ts'
import { candidatePaths } from '../modules/candidate-paths.ts'
import { isFile } from '../../node/disk/folder-entries.ts'

/** The file that a folder's `package.json` names as its entry. */
export function entryOf(folder: string): string | undefined {
  const { exports, main, module, browser } = manifestIn(folder)
  return [exports, main, module, browser]
    .flatMap((path) => (typeof path === 'string' ? candidatePaths(resolve(folder, path)) : []))
    .find(isFile)
}

function targetsIn(value: unknown, conditions: readonly string[]): string[] {
  if (typeof value === 'string') return [value]
  return Object.entries(value ?? {}).flatMap(([name, inner]) =>
    Array.isArray(value) || name === 'default' || conditions.includes(name)
      ? targetsIn(inner, conditions)
      : [],
  )
}

/** The paths that the nearest `package.json` maps `#name` to, best first. Unlike Node, it asks for no file there. */
export function mappedImports(specifier: string, from: string, conditions: readonly string[]): string[] {
  const folder = packageFolderOf(from)
  if (folder === undefined) return []
  return Object.entries(manifestIn(folder).imports ?? {})
    .toSorted(([a], [b]) => `${b}*`.indexOf('*') - `${a}*`.indexOf('*'))
    .flatMap(([key, value]) => {
      const [start = '', end] = key.split('*')
      const fits =
        end === undefined ? key === specifier : specifier.startsWith(start) && specifier.endsWith(end)
      const middle = specifier.slice(start.length, specifier.length - (end?.length ?? 0))
      return (fits ? targetsIn(value, conditions) : [])
        .filter((target) => target.startsWith('./'))
        .map((target) => resolve(folder, target.split('*').join(middle)))
    })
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
