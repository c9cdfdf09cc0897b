import type { Options, Part as FormidablePart } from 'formidable'
import { toText } from '../../base/bytes.ts'
import { HttpError } from '../../base/http-error.ts'
import { charsetOf } from './body-kind.ts'
import { MAX_FIELDS, MAX_FIELDS_SIZE, MAX_FILES_SIZE, tooMany } from './body-limits.ts'
import { decoderFor } from './decode-charset.ts'
import { isBinaryPart, namesOfPart } from './form-part.ts'
import { listsOf, readParts, wholeOf, type Part } from './multipart.ts'
import type { Chunks, UploadedFile } from './uploaded-file.ts'

/** What the functions of `formidableOptions` are told of a file. */
export interface FilePart extends Pick<Part, 'headers'> {
  name: string
  originalFilename: string | null
  mimetype: string
}

/** Keeps a file's content where the platform can. */
export type StoreFile = (part: FilePart, content: AsyncIterable<Uint8Array>) => Promise<UploadedFile>

class Limit {
  used = 0
  readonly #most: number
  readonly #what: string
  readonly #option: keyof Options

  constructor(most: number, what: string, option: keyof Options) {
    this.#most = most
    this.#what = what
    this.#option = option
  }

  add(count: number): void {
    this.used += count
    if (this.used > this.#most)
      throw tooMany(`${this.#most.toLocaleString('en')} ${this.#what}`, this.#option)
  }
}

async function* metered(content: Chunks, ...limits: Limit[]): AsyncGenerator<Uint8Array> {
  for await (const chunk of content) {
    for (const limit of limits) limit.add(chunk.length)
    if (chunk.length > 0) yield chunk
  }
}

/** Each field as a list: its texts, then its files. As in RFC 7578, a `filename` tells the two apart. */
export async function parseUpload(
  body: Chunks,
  contentType: string | undefined,
  options: Options,
  store: StoreFile,
): Promise<object> {
  const { maxFileSize = MAX_FILES_SIZE, maxTotalFileSize } = options
  const textCount = new Limit(options.maxFields ?? MAX_FIELDS, 'fields', 'maxFields')
  const textSize = new Limit(
    options.maxFieldsSize ?? MAX_FIELDS_SIZE,
    'bytes outside its files',
    'maxFieldsSize',
  )
  const fileCount = new Limit(options.maxFiles ?? MAX_FIELDS, 'files', 'maxFiles')
  const filesSize = new Limit(
    maxTotalFileSize || maxFileSize,
    'bytes in its files',
    maxTotalFileSize ? 'maxTotalFileSize' : 'maxFileSize',
  )
  // A form sends an empty file for each file input that was left alone, so by default those pass.
  const leastSize = options.minFileSize || Number(options.allowEmptyFiles === false)

  const files: [string, UploadedFile][] = []
  const addFile = async (part: FilePart, content: Chunks): Promise<void> => {
    if (options.filter && !options.filter(part as unknown as FormidablePart)) return
    fileCount.add(1)
    const size = new Limit(maxFileSize, 'bytes in one file', 'maxFileSize')
    const file = await store(part, metered(content, size, filesSize))
    file.size = size.used
    if (file.size < leastSize)
      throw new HttpError(
        400,
        `The form has a file of under ${leastSize} bytes, which formidableOptions refuses.`,
      )
    files.push([part.name, file])
  }

  const texts: { name: string; charset: string | undefined; bytes: Uint8Array }[] = []
  let decode = await decoderFor(options.encoding ?? charsetOf(contentType))
  for await (const { headers, content } of readParts(body, contentType)) {
    const type = headers['content-type']
    const { name, filename } = namesOfPart(headers['content-disposition'] ?? '', decode)
    const bytes = filename === undefined ? await wholeOf(metered(content, textSize)) : undefined
    if (!bytes || isBinaryPart(type, bytes)) {
      const part = { name, originalFilename: filename ?? null, mimetype: type || 'text/plain', headers }
      await addFile(part, bytes ? [bytes] : content)
      continue
    }
    textCount.add(1)
    texts.push({ name, charset: charsetOf(type), bytes })
    if (name === '_charset_' && bytes.length > 0) decode = await decoderFor(toText(bytes))
  }

  const fields: [string, string][] = []
  for (const { name, charset, bytes } of texts)
    fields.push([name, (charset ? await decoderFor(charset) : decode)(bytes)])
  return listsOf<string | UploadedFile>([...fields, ...files])
}
