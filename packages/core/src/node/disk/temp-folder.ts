import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onProcessEnd } from '../process/process-end.ts'

/** A server's folder for uploads and large bodies, made on first use. */
export class TempFolder {
  #path: string | undefined
  #cancelRemoval: (() => void) | undefined

  get path(): string {
    this.#path ??= mkdtempSync(join(tmpdir(), 'mockdock-'))
    this.#cancelRemoval ??= onProcessEnd(() => this.remove())
    // The system may sweep its temporary folder under a server that runs for days.
    mkdirSync(this.#path, { recursive: true, mode: 0o700 })
    return this.#path
  }

  remove(): void {
    if (this.#path) rmSync(this.#path, { recursive: true, force: true, maxRetries: 3 })
    this.#cancelRemoval?.()
    this.#path = this.#cancelRemoval = undefined
  }
}
