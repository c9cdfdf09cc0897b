import { join } from 'node:path'
import { listFiles, PUBLIC_FOLDERS } from '@mockdock/core/internal'
import type { FileParts } from './module-code.ts'

/** The paths of the app's own files that one of the file's mocks could take for its own. */
export function publicFilesOf({ file: { mocks }, survey: { host } }: FileParts): string[] {
  const guarded = mocks.filter(({ conditions }) => conditions?.custom)
  if (guarded.length === 0) return []
  return PUBLIC_FOLDERS.flatMap((folder) =>
    listFiles(join(host.root, folder), { dotfiles: true, nodeModules: true }),
  )
    .map((name) => `/${name}`)
    .filter((path) => guarded.some(({ pattern }) => pattern.match(path)))
    .sort()
}
