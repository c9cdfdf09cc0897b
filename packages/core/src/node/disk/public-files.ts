import { join } from 'node:path'
import { parseRequestPath } from '../../engine/url/request-path.ts'
import { isFile } from './folder-entries.ts'

export const PUBLIC_FOLDERS = ['public', 'static']

/** Whether the host would serve a file of `public/` or `static/` at this URL. */
export function isPublicFile(root: string, url: string): boolean {
  const { path } = parseRequestPath(url)
  if (/\\|\/\.\.(?:\/|$)/.test(path)) return false
  return PUBLIC_FOLDERS.some((folder) => isFile(join(root, folder, path)))
}
