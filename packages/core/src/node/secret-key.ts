import { createHmac, randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, isAbsolute, join } from 'node:path'
import { writeAtomically } from './disk/write-atomically.ts'

let key: string | undefined

/** Where the system keeps a user's own state. A relative path would lead into the project. */
export function stateFolder(env = process.env, platform = process.platform): string {
  if (env.XDG_STATE_HOME && isAbsolute(env.XDG_STATE_HOME)) return env.XDG_STATE_HOME
  if (platform === 'win32') return env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local')
  return join(homedir(), platform === 'darwin' ? 'Library/Application Support' : '.local/state')
}

/** The key lies outside every project, so that no commit, archive, image or dev server hands it out. */
function loadKey(): string {
  const fresh = randomBytes(32).toString('hex')
  try {
    const path = join(stateFolder(), 'mockdock', 'key')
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
