import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { isBuiltFolder } from '../node/disk/built-folder.ts'
import { cacheFolderOf } from '../node/disk/cache-folder.ts'
import { isInside } from '../node/disk/canonical-path.ts'
import { entriesOf, isFile } from '../node/disk/folder-entries.ts'
import { sha256 } from '../node/sha256.ts'
import { listFiles } from '../node/disk/list-files.ts'
import { copiesIn, manifestFor } from './service-files.ts'
import type { ServicePlace } from './service-place.ts'

// A running service writes into its own folder: rows, uploads, whatever a mock saves. So package.json lists
// the copies that a build made, each with a digest, and the next build removes only those that still match.

const OWN_FILES = ['index.js', 'package.json', 'README.md']

export interface ServiceContent {
  code: string
  readme: string
  dependencies: Record<string, string>
  /** The path of each original, by its name in the folder. */
  copies: Map<string, string>
  folders: string[]
}

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of fs.createReadStream(path)) hash.update(chunk as Buffer)
  return hash.digest('base64url').slice(0, 22)
}

/** The files of a built folder that are still as the build copied them. */
async function untouchedIn(folder: string): Promise<Set<string>> {
  const untouched = new Set<string>()
  for (const [name, digest] of Object.entries(copiesIn(folder))) {
    const path = join(folder, name)
    if (isInside(folder, path) && isFile(path) && (await digestOf(path)) === digest) untouched.add(name)
  }
  return untouched
}

function refuseOthersFolder({ folder, isDefault }: ServicePlace, names: string[], sources: string[]): void {
  // The default folder is hidden from git, so it may hold nothing at all of the user's.
  const isTaken = isDefault
    ? entriesOf(folder).some(({ name }) => name !== '.DS_Store')
    : names.some((name) => fs.existsSync(join(folder, name)))
  if (isTaken || isFile(folder) || sources.some((source) => isInside(folder, source)))
    throw new Error(
      `[mockdock] The build would overwrite files in ${folder}, which no earlier build wrote. Move them, or set build.dist to a folder of its own.`,
    )
}

/** Returns the names of the copies that were not made, since the file there has changed since it was built. */
export async function writeServiceFolder(
  place: ServicePlace,
  { code, readme, dependencies, copies, folders }: ServiceContent,
  sources: string[],
): Promise<string[]> {
  const { folder } = place
  if (!isBuiltFolder(folder)) refuseOthersFolder(place, [...OWN_FILES, ...copies.keys()], sources)
  else for (const name of await untouchedIn(folder)) fs.rmSync(join(folder, name), { maxRetries: 3 })

  const digests = new Map<string, string>()
  const kept: string[] = []
  for (const [name, original] of copies) {
    const [path, digest] = [join(folder, name), await digestOf(original)]
    if (isFile(path) && (await digestOf(path)) !== digest) kept.push(name)
    else digests.set(name, digest)
  }
  fs.mkdirSync(folder, { recursive: true })
  // First, since it tells a dev server that is running to pass the folder over.
  fs.writeFileSync(join(folder, 'package.json'), manifestFor(dependencies, Object.fromEntries(digests)))
  if (place.isDefault) fs.writeFileSync(join(folder, '.gitignore'), '*\n')
  for (const name of folders) fs.mkdirSync(join(folder, name), { recursive: true })
  for (const name of digests.keys()) {
    const path = join(folder, name)
    fs.mkdirSync(dirname(path), { recursive: true })
    if (!isFile(path)) fs.copyFileSync(copies.get(name)!, path)
  }
  fs.writeFileSync(join(folder, 'index.js'), code)
  fs.writeFileSync(join(folder, 'README.md'), readme)
  return kept
}

/** On disk, so that what is set aside outlasts a build that fails. */
const asideOf = (folder: string, root: string): string =>
  join(cacheFolderOf(root), `service-${sha256(folder).slice(0, 16)}`)

/** Saves what the service has written, from a host that is about to empty the folder above it. */
export async function stashServiceData(folder: string, root: string): Promise<void> {
  if (!isBuiltFolder(folder)) return
  const untouched = await untouchedIn(folder)
  const written = listFiles(folder, { dotfiles: true }).filter(
    (name) => !untouched.has(name) && !OWN_FILES.includes(name),
  )
  if (written.length === 0) return
  for (const name of ['package.json', ...written])
    fs.cpSync(join(folder, name), join(asideOf(folder, root), name))
}

export function restoreServiceData(folder: string, root: string): void {
  const aside = asideOf(folder, root)
  if (!fs.existsSync(aside)) return
  fs.cpSync(aside, folder, { recursive: true, force: false })
  fs.rmSync(aside, { recursive: true, maxRetries: 3 })
}
