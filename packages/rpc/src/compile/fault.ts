/** Why one file cannot be used. The message goes on from the file's name and line. */
export class Fault extends Error {
  readonly line: number | undefined

  constructor(line: number | undefined, message: string) {
    super(message)
    this.line = line
  }
}

/** Tells of something that leaves the file usable. */
export type Warn = (line: number | undefined, message: string) => void
