import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A socket's path may have some 100 bytes, and this leaves room for our part of it. */
const MAX_TEMP_PATH = 64

/** A place for local sockets that only this user can enter. It is removed when the process exits, if not before. */
export function makeSocketFolder(): { path: string; remove(): void } {
  if (process.platform === 'win32') return { path: `\\\\.\\pipe\\mockdock-${randomUUID()}`, remove() {} }
  const path = mkdtempSync(join(tmpdir().length > MAX_TEMP_PATH ? '/tmp' : tmpdir(), 'mockdock-'))
  const remove = (): void => {
    process.off('exit', remove)
    rmSync(path, { recursive: true, force: true })
  }
  process.once('exit', remove)
  return { path, remove }
}
