import { statSync } from 'node:fs'
import { join } from 'node:path'
import { unescape } from 'node:querystring'
import { isInBuiltFolder, type Middleware } from '@mockdock/core/adapter'

/** Serves a folder. Only a page navigation falls back to `index.html`, so that a missed API call does not. */
export async function serveFolder(folder: string): Promise<Middleware> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`--static: there is no folder "${folder}".`)
  const { default: sirv } = await import('sirv')
  const files = sirv(folder, { dev: true, etag: true })
  const pages = sirv(folder, { dev: true, etag: true, single: true, ignores: false })
  return (request, response, next) => {
    const path = request.url?.split('?', 1)[0] ?? ''
    const isHidden =
      /\/(?:\.|%2e)(?!well-known\/)/i.test(path) || isInBuiltFolder(join(folder, unescape(path)))
    if (isHidden || (request.method !== 'GET' && request.method !== 'HEAD')) return next?.()
    const serve = request.headers.accept?.includes('text/html') ? pages : files
    serve(request, response, next)
  }
}
