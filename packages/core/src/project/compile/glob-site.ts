import { dirname, isAbsolute } from 'node:path'
import { relativePath } from '../../node/disk/canonical-path.ts'

/** The file that holds a glob, and what the glob needs of the project. */
export interface GlobSite {
  file: string
  root: string
  /** The folder that a relative, aliased or rooted path means. */
  locate: (written: string) => string | undefined
  onFolder: (folder: string) => void
}

/** The code that stands for a call: an expression, and the import statements that it needs. */
export interface Expansion {
  value: string
  imports?: string[]
}

export function relativeSpecifier(folder: string, path: string): string {
  const name = relativePath(folder, path)
  return name.startsWith('../') || isAbsolute(name) ? name : `./${name}`
}

/** The string literal with which the site imports a file. */
export function literalFor({ file }: GlobSite, path: string, query = ''): string {
  return JSON.stringify(relativeSpecifier(dirname(file), path) + query)
}

export function folderOf({ locate }: GlobSite, written: string): string {
  const folder = locate(written)
  if (folder === undefined) throw new Error(`cannot find "${written}". Start it with "./", "/" or an alias.`)
  return folder
}
