import posix from 'path-browserify'

export function pathToFileURL(path: string): URL {
  const absolute = posix.resolve(path).replace(/(?<!\/)$/, path.endsWith('/') ? '/' : '')
  return new URL(`file://${encodeURI(absolute).replace(/[?#]/g, encodeURIComponent)}`)
}
