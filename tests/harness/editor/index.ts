import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Gives a server an editor that only notes, in the folder where the server runs, what it was asked to open. */
export const NOTING_EDITOR = {
  LAUNCH_EDITOR: join(import.meta.dirname, process.platform === 'win32' ? 'note.cmd' : 'note.js'),
}

/** Each `path:line:column` that it was given. */
export function openedIn(folder: string): string[] {
  const log = join(folder, 'opened.log')
  return existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []
}
