import { join, resolve, sep } from 'node:path'
import { unescape } from 'node:querystring'
import { BUILT_FOLDER, isBuiltFolder, isInBuiltFolder, projectFolderOf } from '@mockdock/core/adapter'
import type { UserConfig, ViteDevServer } from 'vite'

// The service's default folder lies in the project, all of which Vite watches and serves.

/** Config that keeps a build from reloading the dev server's pages. */
export function unwatchService({ root = '.', server }: UserConfig): UserConfig | undefined {
  const folder = join(projectFolderOf(resolve(root)), BUILT_FOLDER)
  if (server?.watch === null || !isBuiltFolder(folder)) return undefined
  return {
    server: { watch: { ignored: [(path: string) => `${resolve(path)}${sep}`.startsWith(folder + sep)] } },
  }
}

const MAY_BE_SERVICE = new RegExp(`${BUILT_FOLDER}|%`, 'i')

/** Refuses the service's files, which hold cookie keys and env values. */
export function hideService({ config: { root, base }, middlewares }: ViteDevServer): void {
  middlewares.use(function mockdockHideService({ url = '' }, response, next) {
    if (!MAY_BE_SERVICE.test(url)) return next()
    const asked = unescape(url.replace(/[?#].*/, ''))
    const path = (asked.startsWith(base) ? asked.slice(base.length - 1) : asked)
      .replace(/^(?:\/+@(?:id|fs))+/, '')
      .replace(/^\/(?=[a-z]:)/i, '')
    if (![join(root, path), resolve(root, path)].some(isInBuiltFolder)) return next()
    response.writeHead(403, { 'Content-Type': 'text/plain' }).end('The built mock service is not served.')
  })
}
