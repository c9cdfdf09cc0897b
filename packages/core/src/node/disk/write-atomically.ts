import { randomUUID } from 'node:crypto'
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  linkSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const WINDOWS_RETRIES = 20

function replace(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return renameSync(from, to)
    } catch (error) {
      // Windows refuses while a scanner or an editor has the file open, which is usually brief.
      if (process.platform !== 'win32' || attempt === WINDOWS_RETRIES) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
    }
  }
}

export function isTemporary(path: string): boolean {
  return /[\\/]\.[\da-f-]{36}\.tmp$/.test(path)
}

/** Where a symbolic link leads, whether or not a file is there yet. */
function behindLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path)
  return behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

/** A rename asks only the folder for leave, and root is refused nothing. */
function checkWritable(path: string, { mode }: Stats): void {
  if ((mode & 0o222) === 0) throw new Error('the file is read-only. Make it writable.')
  accessSync(path, constants.W_OK)
}

function inherit(path: string, { uid, gid, mode }: Stats): void {
  // Only root may give a file away, and some file systems know neither owners nor modes.
  const steps = [() => chownSync(path, -1, gid), () => chownSync(path, uid, -1), () => chmodSync(path, mode)]
  for (const step of steps) {
    try {
      step()
    } catch {}
  }
}

/**
 * Readers, and a kill at any moment, find the old file or the new one, never a part. The file keeps its
 * mode, its owner where that is allowed, and any link that leads to it.
 */
export function writeAtomically(given: string, text: string, { overwrite = true } = {}): void {
  const path = behindLinks(given)
  const before = overwrite ? statSync(path, { throwIfNoEntry: false }) : undefined
  if (before) checkWritable(path, before)
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`)
  mkdirSync(dirname(path), { recursive: true })
  try {
    // A private file's text is never open to others, even for a moment.
    writeFileSync(temporary, text, { mode: before ? before.mode & 0o700 : 0o666 })
    if (before) inherit(temporary, before)
    if (overwrite) return replace(temporary, path)
    try {
      linkSync(temporary, path)
    } catch (error) {
      // Some file systems have no links.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') replace(temporary, path)
    }
  } finally {
    rmSync(temporary, { force: true })
  }
}
