import { randomUUID } from 'node:crypto'
import { mkdirSync, rmSync, statSync } from 'node:fs'
import { pipeline, type Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import type { Options } from 'formidable'
import { HttpError } from '../../base/http-error.ts'
import { messageOf, oneLine } from '../../base/show-value.ts'
import { charsetOf } from '../../engine/request/body-kind.ts'
import { MAX_FIELDS, MAX_FIELDS_SIZE } from '../../engine/request/body-limits.ts'
import { fieldDecoderFor } from '../../engine/request/decode-charset.ts'
import { boundaryOf } from '../../engine/request/form-part.ts'
import type { TempFolder } from '../disk/temp-folder.ts'
import { loadCharsets } from './charsets.ts'
import { diskFault, isDiskError } from './disk-fault.ts'
import { readParts } from './read-parts.ts'
import { tidyPartHeads } from './tidy-part-heads.ts'
import type { StoredFile } from './upload-parts.ts'

/** formidable counts a write that failed as done, and may finish before the stream says why. */
async function checkWritten({ file, failure }: StoredFile): Promise<void> {
  const isWhole = statSync(file.filepath, { throwIfNoEntry: false })?.size === file.size
  const error = await Promise.race([failure, isWhole ? undefined : setTimeout(1000, 'it is cut short')])
  if (error !== undefined) throw diskFault('The upload', error)
}

function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error
  if (isDiskError(error)) return diskFault('The upload', error)
  const message = oneLine(messageOf(error))
  if ((error as { httpCode?: number }).httpCode === 413)
    return new HttpError(413, `The upload is too large: ${message}. Raise it in formidableOptions.`)
  const remedy = message.includes('transfer-encoding')
    ? ' Send each part as it is, or in base64.'
    : message.includes('ended unexpectedly')
      ? ' Check its boundary and its end, and that its lines end in CRLF.'
      : ''
  return new HttpError(400, `The multipart body cannot be read: ${message}.${remedy}`)
}

export async function parseUpload(
  source: Readable,
  contentType: string | undefined,
  options: Options,
  folder: TempFolder,
): Promise<object> {
  // A corrupt compressed body may fail before anything reads it.
  source.on('error', () => {})
  const { maxFields = MAX_FIELDS, maxFieldsSize = MAX_FIELDS_SIZE, encoding, uploadDir } = options
  const { UploadParts } = await import('./upload-parts.ts')
  const parts = new UploadParts(
    { maxFields, maxFieldsSize },
    await fieldDecoderFor(encoding ?? charsetOf(contentType), loadCharsets),
  )
  const isOnDisk = !options.fileWriteStreamHandler
  try {
    if (uploadDir) mkdirSync(uploadDir, { recursive: true })
    const settings: Options = {
      keepExtensions: true,
      filename: (_name, extension) =>
        randomUUID() + extension.replace(/[^\p{L}\p{N}._+-]/gu, '').slice(0, 32),
      maxFiles: MAX_FIELDS,
      ...options,
      encoding: 'binary',
      uploadDir: uploadDir ?? folder.path,
    }
    const boundary = boundaryOf(contentType)
    // A fault of the source reaches `readParts` through the last stream.
    const tidied = pipeline(source, tidyPartHeads(boundary), () => {})
    await readParts(tidied, `multipart/form-data; boundary="${boundary}"`, settings, parts)
    if (isOnDisk) for (const file of parts.files) await checkWritten(file)
    return await parts.toBody()
  } catch (error) {
    source.destroy()
    if (isOnDisk) for (const { file } of parts.files) removeQuietly(file.filepath)
    throw toHttpError(error)
  }
}

function removeQuietly(path: string): void {
  try {
    rmSync(path, { force: true })
  } catch {
    // The fault that led here is the one to report.
  }
}
