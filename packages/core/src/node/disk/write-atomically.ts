import { randomUUID } from 'node:crypto'
import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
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
const ATTEMPTS = 5
const TEMPORARY = /(?:^|[\\/])\.[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/

const swept = new Set<string>()

export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

function replace(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return renameSync(from, to)
    } catch (error) {
      // Windows refuses while a scanner or an editor has the file open, which is usually brief.
      if (process.platform !== 'win32' || attempt === WINDOWS_RETRIES) throw error
      sleepSync(10)
    }
  }
}

export function isTemporary(path: string): boolean {
  return TEMPORARY.test(path)
}

/** Removes the temporary files that kills have left in a folder. A write that is under way starts again. */
export function removeLeftovers(folder: string): void {
  swept.add(folder)
  try {
    for (const name of readdirSync(folder)) if (isTemporary(name)) rmSync(join(folder, name), { force: true })
  } catch {
    // The folder is missing, or not ours to change.
  }
}

/** Where a symbolic link leads, whether or not a file is there yet. */
export function behindLinks(path: string): string {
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

interface WriteOptions {
  /** `false` leaves a file that is there. */
  overwrite?: boolean
  /** Runs at the last moment, and stops the write by throwing. */
  check?(this: void): void
}

/** A text, or bytes in parts that need not be joined first. */
type Content = string | readonly Uint8Array[]

function writeParts(path: string, content: Content, mode: number): void {
  const file = openSync(path, 'w', mode)
  try {
    for (const part of typeof content === 'string' ? [content] : content) writeFileSync(file, part)
  } finally {
    closeSync(file)
  }
}

function writeOnce(path: string, content: Content, { overwrite = true, check }: WriteOptions): void {
  const before = overwrite ? statSync(path, { throwIfNoEntry: false }) : undefined
  if (before) checkWritable(path, before)
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`)
  mkdirSync(dirname(path), { recursive: true })
  try {
    // A private file's text is never open to others, even for a moment.
    writeParts(temporary, content, before ? before.mode & 0o700 : 0o666)
    if (before) inherit(temporary, before)
    check?.()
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

/**
 * Readers, and a kill at any moment, find the old file or the new one, never a part. The file keeps its
 * mode, its owner where that is allowed, and any link that leads to it.
 */
export function writeAtomically(given: string, content: Content, options: WriteOptions = {}): void {
  const path = behindLinks(given)
  if (!swept.has(dirname(path))) removeLeftovers(dirname(path))
  for (let attempt = 1; ; attempt++) {
    try {
      return writeOnce(path, content, options)
    } catch (error) {
      // A process that was starting has taken the temporary file for a leftover.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || attempt === ATTEMPTS) throw error
    }
  }
}
