import { listFiles } from '@mockdock/core/internal'
import { CHUNK_FOLDER, PAGE_SCRIPT, WORKER_SCRIPT } from '../browser/layout.ts'

export const isHtml = (name: string): boolean => /\.html?(?:\?|$)/i.test(name)

/** The files of a site, by their paths from its folder. Unlike a project's, hidden ones count. */
export function listSiteFiles(root: string, enters?: (folder: string) => boolean): string[] {
  return listFiles(root, { dotfiles: true, nodeModules: true, enters })
}

/** Throws if a file of the app has a name that the mocks need. Some disks take no notice of case. */
export function checkNames(names: Iterable<string>): void {
  for (const name of names) {
    const first = name.toLowerCase().split(/[/\\?]/)[0]!
    if (![PAGE_SCRIPT, WORKER_SCRIPT, CHUNK_FOLDER].includes(first)) continue
    throw new Error(
      `[mockdock] The app has a file of its own at ${name}, but build.target 'browser' needs ${PAGE_SCRIPT}, ${WORKER_SCRIPT} and ${CHUNK_FOLDER}/ in the output folder. Rename or move that file.`,
    )
  }
}
