import { join } from 'node:path'

/** Where a project keeps what can be fetched or made again. */
export function cacheFolderOf(root: string): string {
  return join(root, 'node_modules', '.cache', 'mockdock')
}
