import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt } from '../../base/run-guarded.ts'
import { isFile } from './folder-entries.ts'

type Manifest = Record<string, unknown>

/** A folder's `package.json`. Empty if it has none that can be read. */
export function manifestIn(folder: string): Manifest {
  const file = join(folder, 'package.json')
  return isFile(file) ? { ...attempt(() => JSON.parse(readFileSync(file, 'utf8').trim()) as Manifest) } : {}
}

/** The packages that a project's `package.json` lists. */
export function dependenciesOf(root: string): string[] {
  const { dependencies, devDependencies } = manifestIn(root)
  return Object.keys({ ...(dependencies as object), ...(devDependencies as object) })
}

/** The nearest folder with a `package.json`, from `folder` upwards. */
export function packageFolderOf(folder: string): string | undefined {
  if (isFile(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : packageFolderOf(dirname(folder))
}

/** The folder of the installed package that holds a path. */
export function installedFolderOf(path: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0]
}

/** The name that this package is installed under. */
export function installedNameOf(path: string): string | undefined {
  return installedFolderOf(path)
    ?.replace(/^.*[\\/]node_modules[\\/]/, '')
    .replace('\\', '/')
}
