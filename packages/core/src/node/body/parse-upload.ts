import { createHash } from 'node:crypto'
import { createReadStream, createWriteStream, mkdirSync, openSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { dirname, join, parse, resolve, sep } from 'node:path'
import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Options } from 'formidable'
import { parseUpload, type FilePart, type StoreFile } from '../../engine/request/parse-upload.ts'
import { UploadedFile } from '../../engine/request/uploaded-file.ts'
import type { TempFolder } from '../disk/temp-folder.ts'
import { diskFault, isDiskError } from './disk-fault.ts'

/** What `formidableOptions.filename` calls a file. */
function chosenName(part: FilePart, { filename, keepExtensions = true }: Options): string | undefined {
  const { name, ext } = parse(part.originalFilename || 'invalid-name')
  return filename?.(name, keepExtensions ? ext : '', part as never, undefined as never)
}

class DiskFile extends UploadedFile {
  readonly filepath: string
  readonly lastModifiedDate = this.mtime
  readonly #options: Options

  constructor(part: FilePart, options: Options, folder: string) {
    super(part.originalFilename, part.mimetype, options.keepExtensions)
    const name = chosenName(part, options)
    // Such a name may be the client's, and must not lead out of the folder.
    if (name && join(folder, name).startsWith(join(folder, sep))) this.newFilename = name
    this.filepath = join(folder, this.newFilename)
    this.#options = options
  }

  content(): Readable | undefined {
    return this.#options.fileWriteStreamHandler ? undefined : createReadStream(this.filepath)
  }

  async write(content: AsyncIterable<Uint8Array>): Promise<void> {
    const { hashAlgorithm, fileWriteStreamHandler } = this.#options
    const hash = hashAlgorithm ? createHash(hashAlgorithm) : undefined
    async function* hashed(): AsyncGenerator<Uint8Array> {
      for await (const chunk of content) {
        hash?.update(chunk)
        yield chunk
      }
    }
    await pipeline(hashed, fileWriteStreamHandler?.(this as never) ?? this.#open())
    this.hash = hash?.digest('hex') ?? null
  }

  /** The fault that led here is the one to report, so this one has none. */
  async remove(): Promise<void> {
    if (!this.#options.fileWriteStreamHandler) await rm(this.filepath, { force: true }).catch(() => {})
  }

  #open(): NodeJS.WritableStream {
    mkdirSync(dirname(this.filepath), { recursive: true })
    // Opened at once, or a refused upload's file could appear after it was removed.
    return createWriteStream(this.filepath, { fd: openSync(this.filepath, 'w') })
  }
}

/** Reads a multipart body, and writes its files as `formidableOptions` says. One that fails leaves none behind. */
export async function readUpload(
  source: Readable,
  contentType: string | undefined,
  options: Options,
  folder: TempFolder,
): Promise<object> {
  // A corrupt compressed body may fail before anything reads it.
  source.on('error', () => {})
  const files: DiskFile[] = []
  const store: StoreFile = async (part, content) => {
    const file = new DiskFile(part, options, resolve(options.uploadDir ?? folder.path))
    files.push(file)
    await file.write(content)
    return file
  }
  try {
    return await parseUpload(source, contentType, options, store)
  } catch (error) {
    for (const file of files) await file.remove()
    throw isDiskError(error) ? diskFault('The upload', error) : error
  } finally {
    source.destroy()
  }
}
