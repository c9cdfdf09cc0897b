import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { canonicalPath } from './canonical-path.ts'
import { isFile } from './folder-entries.ts'

/** The name of the service's folder, unless `build.dist` gives another. */
export const BUILT_FOLDER = 'mockServer'

/** Its `package.json` is known by this description. */
export const BUILT_DESCRIPTION = 'API mocks, built by Mockdock'

/** Whether a build wrote its service into this folder. */
export function isBuiltFolder(folder: string): boolean {
  const manifest = join(folder, 'package.json')
  return isFile(manifest) && readFileSync(manifest, 'utf8').includes(BUILT_DESCRIPTION)
}

export function isInBuiltFolder(path: string): boolean {
  for (let folder = canonicalPath(path); dirname(folder) !== folder; folder = dirname(folder))
    if (isBuiltFolder(folder)) return true
  return false
}
