import type { SourcePosition } from './code-frame.ts'

/** A fault in a file's text, found before it ran. */
export class SourceError extends Error {
  readonly file: string
  readonly source: string
  readonly position: SourcePosition | undefined

  constructor(message: string, file: string, source = '', position?: SourcePosition) {
    super(message)
    this.file = file
    this.source = source
    this.position = position
  }
}
