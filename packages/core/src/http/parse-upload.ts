import { randomUUID } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import type { Options } from 'formidable'
import { messageOf } from '../log/show-value.ts'
import { HttpError } from './http-error.ts'
import type { TempFolder } from './temp-folder.ts'

const MB = 1024 * 1024

/** The largest multipart body that formidable's own limits could accept. */
export function uploadLimit({ maxTotalFileSize, maxFileSize, maxFieldsSize }: Options): number {
  return (maxTotalFileSize ?? maxFileSize ?? 200 * MB) + (maxFieldsSize ?? 20 * MB)
}

export async function parseUpload(
  source: Readable,
  headers: IncomingHttpHeaders,
  options: Options,
  folder: TempFolder,
): Promise<Record<string, unknown[]>> {
  const { formidable, multipart } = await import('formidable')
  if (options.uploadDir) mkdirSync(options.uploadDir, { recursive: true })
  const form = formidable({
    keepExtensions: true,
    // A form sends an empty file for each file input that was left alone.
    allowEmptyFiles: true,
    minFileSize: 0,
    filename: (_name, extension) => randomUUID() + extension.slice(0, 32),
    // The other plugins would also claim a body whose boundary happens to contain "json".
    enabledPlugins: [multipart],
    ...options,
    uploadDir: options.uploadDir ?? folder.path,
  })
  try {
    const [fields, files] = await form.parse(Object.assign(source, { headers }) as IncomingMessage)
    const names = new Set([...Object.keys(fields), ...Object.keys(files)])
    const own = (all: object, name: string): unknown[] =>
      Object.hasOwn(all, name) ? (all as Record<string, unknown[]>)[name]! : []
    return Object.fromEntries([...names].map((name) => [name, [...own(fields, name), ...own(files, name)]]))
  } catch (error) {
    source.destroy()
    if (error instanceof HttpError) throw error
    if ((error as { httpCode?: number }).httpCode === 413) {
      throw new HttpError(413, `The upload is too large: ${messageOf(error)}. Raise it in formidableOptions.`)
    }
    throw new HttpError(400, `The multipart body cannot be read: ${messageOf(error)}.`)
  }
}
