import { statSync } from 'node:fs'

/** Editors create, empty or remove a file before they write it. It is believed only after this long. */
export const EMPTY_FILE_MS = 100

export function looksHalfWritten(path: string): boolean {
  try {
    return !statSync(path, { throwIfNoEntry: false })?.size
  } catch {
    return true
  }
}
