import type { Reach } from './layout.ts'
import { pathsOf } from './app-paths.ts'

export type ReachTest = (url: URL | undefined) => url is URL

function decoded(path: string): string {
  try {
    return decodeURIComponent(path.replace(/%2f/gi, '%252F'))
  } catch {
    return path
  }
}

/** Tells at once whether a mock could answer a URL. `paths` is one of the sources in `Reach`. */
export function reachTest(paths: string, origins: Reach['origins'], folder: URL): ReachTest {
  const path = new RegExp(paths, 'is')
  const other = new RegExp(origins)
  return (url): url is URL => {
    if (!url || !/^(?:http|ws)/.test(url.protocol)) return false
    const origin = url.origin.replace(/^ws/, 'http')
    return (
      (origin === location.origin || other.test(origin) || other.test(url.origin)) &&
      pathsOf(url, { folder }).some((each) => path.test(decoded(each!)))
    )
  }
}
