import { existsSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { packageFolderOf } from '../node/disk/packages.ts'
import { BUILT_INS, mockDirOf } from '../plugins/index.ts'
import type { MockServerPluginOptions } from '../model/options.ts'
import { canonicalPath, isInside } from '../node/disk/canonical-path.ts'
import { entriesOf } from '../node/disk/folder-entries.ts'

const PROJECT_FILE = /^(?:package\.json|(?:vite|rspack|rsbuild|webpack|mockdock)\.config\.\w+)$/

/** The project that a host's root is part of. It is never above the folder that the command runs in. */
export function projectFolderOf(root: string): string {
  const [start, limit] = [canonicalPath(root), canonicalPath(process.cwd())]
  for (let folder = start; isInside(limit, folder); folder = dirname(folder)) {
    if (entriesOf(folder).some(({ name }) => PROJECT_FILE.test(name))) return folder
    if (folder === limit) break
  }
  return start
}

/** A host's root may be only the app's source folder, as in Nuxt. When it has no mocks, the project's are used. */
export function projectRoot(
  { root, configFile }: { root: string; configFile?: string | undefined },
  options: MockServerPluginOptions,
): string {
  if (options.cwd != null) return root
  // The options are checked later, by the core.
  const paths = [mockDirOf(options), ...BUILT_INS.flatMap((each) => each.paths?.(options) ?? [])].filter(
    (path) => typeof path === 'string',
  )
  const started = resolve(root).startsWith(process.cwd() + sep) ? process.cwd() : undefined
  const folders = [root, configFile && dirname(configFile), packageFolderOf(root), started]
  return folders.find((folder) => folder && paths.some((path) => existsSync(resolve(folder, path)))) ?? root
}
