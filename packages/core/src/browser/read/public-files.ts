import { parseRequestPath } from '../../engine/url/request-path.ts'

/** Whether a URL is one of the app's own files, which the build has listed by their paths. */
export function isAmongFiles(paths: string[]): (url: string) => boolean {
  const known = new Set(paths)
  return (url) => known.has(parseRequestPath(url).path)
}
