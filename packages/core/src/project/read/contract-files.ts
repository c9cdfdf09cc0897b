import { statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { MAX_CHECKED_PART, type UploadedPart } from '../../model/contract.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'

export const PUBLIC_FOLDERS = ['public', 'static']

/** Whether the host would serve a file of `public/` or `static/` at this URL. */
export function isPublicFile(root: string, url: string): boolean {
  const { path } = parseRequestPath(url)
  if (/\\|\/\.\.(?:\/|$)/.test(path)) return false
  return PUBLIC_FOLDERS.some((folder) => {
    try {
      return statSync(join(root, folder, path), { throwIfNoEntry: false })?.isFile()
    } catch {
      return false
    }
  })
}

export async function readUpload({ filepath, size }: UploadedPart): Promise<string | undefined> {
  if (size > MAX_CHECKED_PART) return undefined
  // With `fileWriteStreamHandler` it never reached the disk.
  return readFile(filepath, 'utf8').catch(() => undefined)
}
