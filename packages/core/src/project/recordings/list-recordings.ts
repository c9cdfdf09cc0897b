import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'

/** The files at or below `path` that may hold recordings. `onFolder` hears of each folder before it is listed. */
export function* listRecordingFiles(path: string, onFolder?: (folder: string) => void): Generator<string> {
  const stats = existsSync(path) ? statSync(path, { throwIfNoEntry: false }) : undefined
  if (stats?.isFile() && /\.(?:json|har|zip)$/i.test(path)) yield path
  if (!stats?.isDirectory()) return
  onFolder?.(path)
  for (const name of readdirSync(path).sort())
    if (!name.startsWith('.')) yield* listRecordingFiles(join(path, name), onFolder)
}

/** Playwright names a body by its SHA-1. */
export function isNamedLikeBodyFile(path: string): boolean {
  return /^[\da-f]{40}\.json$/.test(basename(path))
}
