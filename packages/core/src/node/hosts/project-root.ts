import { existsSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { mockDirOf } from '../../model/dialects.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'

/** The nearest folder with a package.json, from `folder` upwards. */
export function packageFolderOf(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : packageFolderOf(dirname(folder))
}

/** A host's root may be only the app's source folder, as in Nuxt. When it has no mocks, the project's are used. */
export function projectRoot(
  { root, configFile }: { root: string; configFile?: string | undefined },
  { cwd, dir, dialect, openapi, proto, database }: MockServerPluginOptions,
): string {
  if (cwd != null) return root
  const documents = [openapi, database].flat().map((each) => (typeof each === 'string' ? each : each?.file))
  const protos = [proto].flat().flatMap((each) => (typeof each === 'string' ? each : each?.files))
  // The options are checked later, by the core.
  const paths = [mockDirOf({ dir, dialect }), ...documents, ...protos].filter(
    (path) => typeof path === 'string',
  )
  const started = resolve(root).startsWith(process.cwd() + sep) ? process.cwd() : undefined
  const folders = [root, configFile && dirname(configFile), packageFolderOf(root), started]
  return folders.find((folder) => folder && paths.some((path) => existsSync(resolve(folder, path)))) ?? root
}
