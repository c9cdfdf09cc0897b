import { randomUUID } from 'node:crypto'
import { linkSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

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

/** Readers, and a kill at any moment, find the old file or the new one, never a part. */
export function writeAtomically(path: string, text: string, { overwrite = true } = {}): void {
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`)
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(temporary, text)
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
