import { realpathSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'

/** The one spelling of a file's path: links followed, with the case and drive letter that the system has. */
export function canonicalPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path
      ? path
      : join(canonicalPath(dirname(path)), path.slice(dirname(path).length))
  }
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep)
}

/** `relative`, with forward slashes on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}
