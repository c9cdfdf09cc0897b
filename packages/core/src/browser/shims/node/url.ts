import { format, parse, resolve } from './legacy-url.ts'
import { resolve as resolvePath } from './posix-path.ts'

export const URL = globalThis.URL
export const URLSearchParams = globalThis.URLSearchParams

export function fileURLToPath(url: string | URL): string {
  const { protocol, pathname } = new URL(url)
  if (protocol !== 'file:') throw new TypeError('The URL must be of scheme file')
  return decodeURIComponent(pathname)
}

export function pathToFileURL(path: string): URL {
  const absolute = resolvePath(path).replace(/(?<!\/)$/, path.endsWith('/') ? '/' : '')
  return new URL(`file://${encodeURI(absolute).replace(/[?#]/g, encodeURIComponent)}`)
}

export { format, parse, resolve }
export default { URL, URLSearchParams, fileURLToPath, pathToFileURL, format, parse, resolve }
