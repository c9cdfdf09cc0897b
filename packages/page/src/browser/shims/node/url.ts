import { pathToFileURL } from './file-url.ts'
import { format, parse, resolve } from './legacy-url.ts'

export const URL = globalThis.URL
export const URLSearchParams = globalThis.URLSearchParams

export function fileURLToPath(url: string | URL): string {
  const { protocol, pathname } = new URL(url)
  if (protocol !== 'file:') throw new TypeError('The URL must be of scheme file')
  return decodeURIComponent(pathname)
}

export { format, parse, pathToFileURL, resolve }
export default { URL, URLSearchParams, fileURLToPath, pathToFileURL, format, parse, resolve }
