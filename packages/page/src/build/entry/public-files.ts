import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { entriesOf, kindOf, PUBLIC_FOLDERS } from '@mockdock/core/internal'
import type { FileParts } from './module-code.ts'

/** Links may go round in a circle. */
const MAX_DEPTH = 12

function filesIn(folder: string, prefix: string, depth: number): string[] {
  if (depth === MAX_DEPTH || !existsSync(folder)) return []
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name)
    const kind = kindOf(entry, path)
    if (kind?.isDirectory()) return filesIn(path, `${prefix}/${entry.name}`, depth + 1)
    return kind?.isFile() ? `${prefix}/${entry.name}` : []
  })
}

/** The paths of the app's own files that one of the file's mocks could take for its own. */
export function publicFilesOf({ file: { mocks }, survey: { host } }: FileParts): string[] {
  const guarded = mocks.filter(({ conditions }) => conditions?.custom)
  if (guarded.length === 0) return []
  return PUBLIC_FOLDERS.flatMap((folder) => filesIn(join(host.root, folder), '', 0))
    .filter((path) => guarded.some(({ pattern }) => pattern.match(path)))
    .sort()
}
