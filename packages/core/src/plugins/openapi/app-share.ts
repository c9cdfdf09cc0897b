import type { MockRequest } from '../../model/request.ts'
import { isAssetUrl, isHostUrl, isLoadedByBrowser } from '../../engine/request/app-traffic.ts'
import type { ContractOperation } from './library.ts'

/** The root, a url that starts with a parameter, and one with a parameter in a folder that hosts serve. */
const OVERLAPS_APP = /^\/(?:$|(?:@|(?:src|assets|static|node_modules)\/.*)?(?<!\\)[:*{])/
const ENDS_IN_TEXT = /\/[^/:*]+$|[\w"]\.\w+$/
const CODE_DESTINATION = /^(?:script|style|json|manifest|\w*work(?:er|let))$/

/**
 * For an operation whose url may also match the app's own pages, modules and assets: whether a request is
 * meant for the operation. `isPublicFile` says whether the app has a file at a URL.
 */
export function apiCallTest(
  operation: ContractOperation,
  isPublicFile: (url: string) => boolean,
): ((request: MockRequest) => boolean) | undefined {
  const pattern = operation.url
  if (!OVERLAPS_APP.test(pattern)) return undefined
  // `/{user}/avatar.png` says enough to be told from the app's assets. `/{path}` does not.
  const isSpecific = ENDS_IN_TEXT.test(pattern)
  const ownsAtSign = pattern.startsWith('/@')
  return ({ method, url = '/', headers }) => {
    const isHosts = isHostUrl(url) && !(ownsAtSign && !/^\/@(?:vite|id|fs|react-refresh)\b/.test(url))
    if (isHosts) return false
    if (method !== 'GET' && method !== 'HEAD') return true
    if (isPublicFile(url)) return false
    if (isLoadedByBrowser(headers))
      return isSpecific && operation.givesFile && !CODE_DESTINATION.test(String(headers['sec-fetch-dest']))
    return isSpecific || !isAssetUrl(url) || /^application\/[\w.+-]*json/.test(headers.accept ?? '')
  }
}
