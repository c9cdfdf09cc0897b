import { statSync } from 'node:fs'
import type { Recording } from '../../observers/recording/recording.ts'
import { readOwnRecording } from './recording-file.ts'

/** How many bytes of files are held, besides the one that was used last. */
const ROOM = 32_000_000

interface OpenFile {
  recording: Recording
  size: number
  stamp: string
  isWrittenHere: boolean
}

function stampOf(path: string): Pick<OpenFile, 'size' | 'stamp'> {
  const { ino, size = 0, mtimeMs, ctimeMs } = statSync(path, { throwIfNoEntry: false }) ?? {}
  return { size, stamp: `${ino} ${size} ${mtimeMs} ${ctimeMs}` }
}

/** The recordings that were used last, so that a step of a sequence does not parse all the others. */
export class OpenFiles {
  readonly #files = new Map<string, OpenFile>()
  #size = 0

  /** Throws if the file is not a whole recording of our own format. */
  read(path: string): Recording {
    const [known, current] = [this.#files.get(path), stampOf(path)]
    const file =
      known?.stamp === current.stamp
        ? known
        : { ...current, recording: readOwnRecording(path), isWrittenHere: false }
    this.#keep(path, file)
    return file.recording
  }

  noteWritten(path: string, recording: Recording): void {
    this.#keep(path, { ...stampOf(path), recording, isWrittenHere: true })
  }

  /** Whether a file is still as this server wrote it. */
  isAsWritten(path: string): boolean {
    const known = this.#files.get(path)
    return known?.isWrittenHere === true && known.stamp === stampOf(path).stamp
  }

  forget(path: string): void {
    this.#size -= this.#files.get(path)?.size ?? 0
    this.#files.delete(path)
  }

  #keep(path: string, file: OpenFile): void {
    this.forget(path)
    while (this.#size > ROOM) this.forget(this.#files.keys().next().value!)
    this.#files.set(path, file)
    this.#size += file.size
  }
}
