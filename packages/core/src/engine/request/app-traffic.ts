import type { IncomingHttpHeaders } from 'node:http'
import type { HttpRequest } from '../../model/http.ts'
import { calledOrigin } from './called-origin.ts'

const HOST_PATH =
  /^\/(?:@|__|node_modules\/|_rspack\/|rsbuild-|(?:rs|web)pack-dev-server|lazy-compilation|\.well-known\/appspecific)/i
const ASSET_PATH =
  /^[^?]*\.(?:[cm]?[jt]sx?|vue|svelte|astro|css|less|s[ac]ss|styl|html|map|wasm|ico|png|jpe?g|gif|webp|avif|svg|woff2?|[ot]tf|hot-update\.json)(?:$|\?)/i

/** Whether a URL is one that dev servers keep for themselves. */
export function isHostUrl(url: string): boolean {
  return HOST_PATH.test(url)
}

export function isAssetUrl(url: string): boolean {
  return ASSET_PATH.test(url)
}

/** Whether the browser asks by itself, as for a page or a tag, rather than for the app's code. */
export function isLoadedByBrowser(headers: IncomingHttpHeaders): boolean {
  const destination = headers['sec-fetch-dest']
  if (destination !== undefined && destination !== 'empty') return true
  return /^text\/(?:html|x-vite-ping)/.test(headers.accept ?? '')
}

/** Whether a request is for one of the app's own pages, modules or assets, rather than a call that it makes. */
export function isAppTraffic(request: HttpRequest): boolean {
  if (calledOrigin(request)) return false
  const { headers, method, url = '/' } = request
  if (method !== 'GET' && method !== 'HEAD') return /^\/(?:__|_rspack\/|lazy-compilation)/.test(url)
  return isLoadedByBrowser(headers) || /^\/(?:$|\?)/.test(url) || isHostUrl(url) || isAssetUrl(url)
}
