import { existsSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import type { MockServerPluginOptions } from '@mockdock/core'
import { mockDirOf } from '@mockdock/core/adapter'
import type { ResolvedConfig } from 'vite'

/** The nearest folder with a package.json, from `folder` upwards. */
export function packageFolderOf(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : packageFolderOf(dirname(folder))
}

/** Vite's root may be only the app's source folder, as in Nuxt. When it has no mocks, the project's are used. */
export function projectRoot(
  { root, configFile }: ResolvedConfig,
  { cwd, dir, dialect, openapi, proto }: MockServerPluginOptions,
): string {
  if (cwd != null) return root
  const documents = [openapi].flat().map((each) => (typeof each === 'string' ? each : each?.file))
  const protos = [proto].flat().flatMap((each) => (typeof each === 'string' ? each : each?.files))
  // The options are checked later, by the core.
  const paths = [mockDirOf({ dir, dialect }), ...documents, ...protos].filter(
    (path) => typeof path === 'string',
  )
  const started = resolve(root).startsWith(process.cwd() + sep) ? process.cwd() : undefined
  const folders = [root, configFile && dirname(configFile), packageFolderOf(root), started]
  return folders.find((folder) => folder && paths.some((path) => existsSync(resolve(folder, path)))) ?? root
}
