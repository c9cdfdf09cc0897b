import { existsSync } from 'node:fs'
import type { Host } from '@mockdock/core/modules/model/host'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import {
  fakerSpecifier,
  isFile,
  isFolder,
  MockFolder,
  ProjectSource,
  recordSettings,
  settle,
  SnapshotTaker,
} from '@mockdock/core/internal'

/**
 * What the mocks are made from, for a host to watch. Broken files count too, since mending one is an edit,
 * and so do those that were looked for in vain.
 */
export async function watchedPaths(
  options: MockServerPluginOptions,
  given: Host,
): Promise<{ files: string[]; folders: string[]; missing: string[] }> {
  // The build itself gives the warnings.
  const { host } = settle({ ...options, log: 'silent' }, given)
  const { root, plugins } = host
  const folder = new MockFolder(host, options)
  const folders = new Set<string>()
  const entries = [...folder.scan((path) => folders.add(path))]
  const others = folder.allFiles().map(({ path }) => path)
  const files = new Set([...entries.map(([path]) => path), ...others])
  const hooks = { onLookUp: (path: string) => void files.add(path), warn: () => {} }
  const source = new ProjectSource(host, hooks)
  const faker = fakerSpecifier(options.templates ?? undefined)
  await new SnapshotTaker(source, { base: root, root, entries, plugins, faker, others })
    .take()
    // The build itself reports these faults.
    .catch(() => {})
    .finally(() => source.compiler.rest())
  for (const path of source.listedFolders) folders.add(path)
  const recording = recordSettings(options, root)
  if (recording.replay) folders.add(recording.dir)
  // The root holds the output too, so watching it would never end.
  const isWatchable = (path: string): boolean => path !== root && isFolder(path)
  return {
    files: [...files].filter(isFile),
    folders: [...folders].filter(isWatchable),
    missing: [folder.path, ...files].filter((path) => !existsSync(path)),
  }
}
