import { statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { UploadedPart } from '../../model/contract.ts'
import { parseRequestPath } from '../../engine/url/request-path.ts'

const MAX_CHECKED_PART = 10 * 1024 * 1024

/** Whether the host would serve a file of `public/` or `static/` at this URL. */
export function isPublicFile(root: string, url: string): boolean {
  const { path } = parseRequestPath(url)
  if (/\\|\/\.\.(?:\/|$)/.test(path)) return false
  return ['public', 'static'].some((folder) => {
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
