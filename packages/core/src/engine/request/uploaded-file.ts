import { randomId } from '../../base/random-id.ts'

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

/** A file in a multipart body, with the fields that formidable gives one. */
export abstract class UploadedFile {
  abstract readonly filepath: string
  size = 0
  newFilename: string
  readonly originalFilename: string | null
  readonly mimetype: string
  readonly mtime = new Date()
  hash: string | null = null

  constructor(originalFilename: string | null, mimetype: string, keepsExtension = true) {
    const extension = /(?<=.)\.[\p{L}\p{N}_+-]{1,31}$/u.exec(originalFilename ?? '')?.[0]
    this.newFilename = randomId() + ((keepsExtension && extension) || '')
    this.originalFilename = originalFilename
    this.mimetype = mimetype
  }

  /** Nothing if the bytes were not kept. */
  abstract content(): Chunks | undefined

  toJSON(): object {
    const { size, filepath, newFilename, mimetype, mtime, originalFilename, hash } = this
    return { size, filepath, newFilename, mimetype, mtime, originalFilename, ...(hash && { hash }) }
  }
}
