import { readdirSync, statSync, type Dirent } from 'node:fs'

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    return false
  }
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

export function kindOf(entry: Dirent, path: string): Pick<Dirent, 'isFile' | 'isDirectory'> | undefined {
  try {
    return entry.isSymbolicLink() ? statSync(path) : entry
  } catch {
    return undefined
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}
