import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Host } from '../../model/host.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { protoSettings } from '../../model/proto-options.ts'
import { canonicalPath } from '../../node/disk/canonical-path.ts'
import { isFile } from '../../node/disk/folder-entries.ts'
import { ProjectSource } from '../../project/compile/project-source.ts'
import { MockFolder } from '../../project/mock-folder.ts'
import { fakerSpecifier } from '../../project/read/template-support.ts'
import { recordSettings } from '../../project/recordings/settings.ts'
import { SnapshotTaker } from '../take-snapshot.ts'

/** What the mocks are made from, for a host to watch. Broken files count too, since mending one is an edit. */
export async function watchedPaths(
  options: MockServerPluginOptions,
  given: Host,
): Promise<{ files: string[]; folders: string[] }> {
  const root = canonicalPath(resolve(given.root, options.cwd ?? '.'))
  const { dialect, templates } = options
  const folder = new MockFolder(root, options)
  const folders = new Set<string>()
  const entries = [...folder.scan((path) => folders.add(path))]
  const others = folder.allFiles().map(({ path }) => path)
  const files = new Set([...entries.map(([path]) => path), ...others])
  const hooks = { onLookUp: (path: string) => void files.add(path), warn: () => {} }
  const source = new ProjectSource({ ...given, root }, hooks, options)
  const hasContract = entries.some(([, { kind }]) => kind === 'openapi')
  const faker = fakerSpecifier(templates ?? undefined)
  await new SnapshotTaker(source, { base: root, root, entries, hasContract, dialect, faker, others })
    .take()
    // The build itself reports these faults.
    .catch(() => {})
    .finally(() => source.compiler.rest())
  // A new file in a folder of proto files is an edit too.
  for (const path of protoSettings(options.proto)?.files ?? [])
    folders.add(canonicalPath(resolve(root, path)))
  const recording = recordSettings(options, root)
  if (recording.replay) folders.add(recording.dir)
  // The root holds the output too, so watching it would never end.
  const isWatchable = (path: string): boolean =>
    path !== root && statSync(path, { throwIfNoEntry: false })?.isDirectory() === true
  return { files: [...files].filter(isFile), folders: [...folders].filter(isWatchable) }
}
