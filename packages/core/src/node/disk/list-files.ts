import { join } from 'node:path'
import { isBuiltFolder } from './built-folder.ts'
import { canonicalPath } from './canonical-path.ts'
import { entriesOf, kindOf } from './folder-entries.ts'

export interface ListOptions {
  /** How many levels to list; 1 is the folder's own files. */
  depth?: number
  dotfiles?: boolean
  nodeModules?: boolean
  /** Whether to list a folder below, by its canonical path. */
  enters?: (folder: string) => boolean
  /** Hears of each folder before it is listed, even a missing one. */
  onFolder?: (folder: string) => void
}

/** The sorted names of the files below a folder, with forward slashes. A built service is passed over. */
export function listFiles(
  top: string,
  { depth = Infinity, dotfiles, nodeModules, enters, onFolder }: ListOptions = {},
): string[] {
  const visit = (folder: string, prefix: string, above: string[]): string[] => {
    // A link may lead back up.
    if (above.length >= depth || above.includes(folder) || (prefix && enters?.(folder) === false)) return []
    onFolder?.(folder)
    return entriesOf(folder).flatMap((entry) => {
      if ((!dotfiles && entry.name.startsWith('.')) || (!nodeModules && entry.name === 'node_modules'))
        return []
      const path = join(folder, entry.name)
      const kind = kindOf(entry, path)
      if (kind?.isDirectory() && !isBuiltFolder(path))
        return visit(canonicalPath(path), `${prefix}${entry.name}/`, [...above, folder])
      return kind?.isFile() ? [prefix + entry.name] : []
    })
  }
  return visit(canonicalPath(top), '', []).sort()
}
