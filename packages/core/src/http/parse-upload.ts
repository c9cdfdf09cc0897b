import { randomUUID } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { Writable, type Readable } from 'node:stream'
import type { File, Options } from 'formidable'
import { messageOf } from '../log/show-value.ts'
import { HttpError } from './http-error.ts'
import type { TempFolder } from './temp-folder.ts'

const MB = 1024 * 1024

/** The largest multipart body that formidable's own limits could accept. */
export function uploadLimit({ maxTotalFileSize, maxFileSize, maxFieldsSize }: Options): number {
  return (maxTotalFileSize ?? maxFileSize ?? 200 * MB) + (maxFieldsSize ?? 20 * MB)
}

async function parseParts(
  source: Readable,
  contentType: string | undefined,
  options: Options,
): Promise<Record<string, (string | File)[]>> {
  const { formidable, multipart } = await import('formidable')
  const form = formidable({
    // A form sends an empty file for each file input that was left alone.
    allowEmptyFiles: true,
    minFileSize: 0,
    // The other plugins would also claim a body whose boundary happens to contain "json".
    enabledPlugins: [multipart],
    ...options,
  })
  const headers = { 'content-type': contentType, 'transfer-encoding': 'chunked' }
  const [fields, files] = await form.parse(Object.assign(source, { headers }) as unknown as IncomingMessage)
  const parts = new Map<string, (string | File)[]>()
  for (const [name, values = []] of [...Object.entries(fields), ...Object.entries(files)]) {
    parts.set(name, [...(parts.get(name) ?? []), ...values])
  }
  return Object.fromEntries(parts)
}

/** The fields of a multipart body, with each file as its name and digest. Nothing is written to disk. */
export async function summarizeUpload(source: Readable, contentType: string | undefined): Promise<object> {
  const parts = await parseParts(source, contentType, {
    hashAlgorithm: 'sha256',
    fileWriteStreamHandler: () => new Writable({ write: (_chunk, _encoding, done) => done() }),
  })
  const summarize = (part: string | File): unknown =>
    typeof part === 'string' ? part : { filename: part.originalFilename, size: part.size, sha256: part.hash }
  return Object.fromEntries(Object.entries(parts).map(([name, values]) => [name, values.map(summarize)]))
}

export async function parseUpload(
  source: Readable,
  contentType: string | undefined,
  options: Options,
  folder: TempFolder,
): Promise<object> {
  if (options.uploadDir) mkdirSync(options.uploadDir, { recursive: true })
  try {
    return await parseParts(source, contentType, {
      keepExtensions: true,
      filename: (_name, extension) => randomUUID() + extension.slice(0, 32),
      ...options,
      uploadDir: options.uploadDir ?? folder.path,
    })
  } catch (error) {
    source.destroy()
    if (error instanceof HttpError) throw error
    if ((error as { httpCode?: number }).httpCode === 413) {
      throw new HttpError(413, `The upload is too large: ${messageOf(error)}. Raise it in formidableOptions.`)
    }
    throw new HttpError(400, `The multipart body cannot be read: ${messageOf(error)}.`)
  }
}
