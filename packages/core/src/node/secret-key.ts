import { createHmac, randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { writeAtomically } from './disk/write-atomically.ts'

let key: string | undefined

/** The key lies outside every project, so that no commit, archive, image or dev server hands it out. */
function loadKey(): string {
  const fresh = randomBytes(32).toString('hex')
  try {
    const path = join(process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'mockdock', 'key')
    if (!existsSync(path)) {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
      writeAtomically(path, fresh, { overwrite: false })
    }
    return readFileSync(path, 'utf8').trim() || fresh
  } catch {
    // With no home to write to, the key lasts as long as the process.
    return fresh
  }
}

/** In hexadecimal. Without this user's key, no guess can be checked against it. */
export function keyedDigest(text: string): string {
  key ??= process.env.MOCKDOCK_KEY || loadKey()
  return createHmac('sha256', key).update(text).digest('hex')
}
