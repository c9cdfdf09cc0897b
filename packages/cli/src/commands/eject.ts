import { relative, resolve } from 'node:path'
import { loadEject, mockDirOf, recordSettings } from '@mockdock/core/command'
import type { Flags } from '../flags.ts'
import { count, terminal } from '../output.ts'
import type { Project } from '../project.ts'

export async function eject({ options, host }: Project, _flags: Flags, glob?: string): Promise<number> {
  const { ejectRecordings, openStore } = await loadEject()
  const root = resolve(host.root, options.cwd ?? '.')
  const settings = recordSettings(options, root)
  const store = await openStore(settings, (message) => terminal.warn(`[mockdock] ${message}`))
  const files = ejectRecordings(store, resolve(root, mockDirOf(options), 'recorded'), glob)
  if (files.length === 0) {
    const dir = relative('.', settings.dir)
    throw new Error(
      glob
        ? `No recording in ${dir} matches "${glob}".`
        : `There are no recordings in ${dir}. Make some with --proxy URL --record.`,
    )
  }
  for (const { path, isNew } of files)
    console.log(isNew ? `Wrote ${relative('.', path)}` : `Kept ${relative('.', path)}, which already exists`)
  console.log(`${count(files.filter(({ isNew }) => isNew).length, 'mock file')} written.`)
  return 0
}
