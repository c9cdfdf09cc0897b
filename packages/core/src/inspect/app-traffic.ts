import type { IncomingMessage } from 'node:http'

const APP_PATH =
  /^\/(?:$|\?|@|__|node_modules\/|_rspack\/|rsbuild-|lazy-compilation|\.well-known\/appspecific)|^[^?]*\.(?:[cm]?[jt]sx?|vue|svelte|astro|css|less|s[ac]ss|styl|html|map|wasm|ico|png|jpe?g|gif|webp|avif|svg|woff2?|[ot]tf|hot-update\.json)(?:$|\?)/i

/** Whether a request is for one of the app's own pages, modules or assets, rather than a call that it makes. */
export function isAppTraffic({ headers, method, url = '/' }: IncomingMessage): boolean {
  if (method !== 'GET' && method !== 'HEAD') return /^\/(?:__|_rspack\/|lazy-compilation)/.test(url)
  const destination = headers['sec-fetch-dest']
  if (destination !== undefined && destination !== 'empty') return true
  return APP_PATH.test(url) || /^text\/(?:html|x-vite-ping)/.test(headers.accept ?? '')
}
