import type { Options } from 'formidable'
import { toText } from '../../base/bytes.ts'
import type { Eventually } from '../../base/eventually.ts'
import { HttpError } from '../../base/http-error.ts'
import type { Platform } from '../../engine/platform.ts'
import { charsetOf } from '../../engine/request/body-kind.ts'
import { MAX_FIELDS, MAX_FIELDS_SIZE, MAX_FILES_SIZE, tooMany } from '../../engine/request/body-limits.ts'
import { fieldDecoderFor, type Decode } from '../../engine/request/decode-charset.ts'
import { isBinaryPart, namesOfPart } from '../../engine/request/form-part.ts'
import { splitParts } from './split-parts.ts'

function randomName(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('')
}

/** With formidable's fields. A page has no disk, so `filepath` is an address that `fetch` and `<img>` can read. */
class UploadedFile {
  readonly size: number
  readonly newFilename: string
  readonly originalFilename: string | null
  readonly mimetype: string
  readonly mtime = new Date()
  readonly #file: Blob
  #address: string | undefined

  constructor(bytes: Uint8Array, filename: string | undefined, type: string | undefined) {
    this.size = bytes.length
    this.newFilename = randomName() + (/\.[\p{L}\p{N}._+-]{1,31}$/u.exec(filename ?? '')?.[0] ?? '')
    this.originalFilename = filename ?? null
    this.mimetype = type || 'text/plain'
    this.#file = new Blob([bytes as BlobPart], { type: this.mimetype })
  }

  /** Made when asked for, since an address keeps the bytes for as long as the page lives. */
  get filepath(): string {
    return (this.#address ??= URL.createObjectURL(this.#file))
  }

  text(): Promise<string> {
    return this.#file.text()
  }

  toJSON(): object {
    const { size, filepath, newFilename, mimetype, mtime, originalFilename } = this
    return { size, filepath, newFilename, mimetype, mtime, originalFilename }
  }
}

/** Each text and file comes as its size. */
function checkLimits(texts: number[], files: number[], options: Options): void {
  const { maxFileSize = MAX_FILES_SIZE, maxTotalFileSize = maxFileSize } = options
  const sum = (sizes: number[]): number => sizes.reduce((all, size) => all + size, 0)
  const limits: [option: string, limit: number, count: number, what: string][] = [
    ['maxFields', options.maxFields ?? MAX_FIELDS, texts.length, 'fields'],
    ['maxFieldsSize', options.maxFieldsSize ?? MAX_FIELDS_SIZE, sum(texts), 'bytes outside its files'],
    ['maxFiles', options.maxFiles ?? MAX_FIELDS, files.length, 'files'],
    ['maxFileSize', maxFileSize, files.reduce((most, size) => Math.max(most, size), 0), 'bytes in one file'],
    [
      options.maxTotalFileSize ? 'maxTotalFileSize' : 'maxFileSize',
      maxTotalFileSize,
      sum(files),
      'bytes in its files',
    ],
  ]
  for (const [option, limit, count, what] of limits)
    if (count > limit) throw tooMany(`${limit.toLocaleString('en')} ${what}`, option)
  const least = options.minFileSize || Number(options.allowEmptyFiles === false)
  if (files.some((size) => size < least))
    throw new HttpError(400, `The form has a file of under ${least} bytes, which formidableOptions refuses.`)
}

/** Each field as a list: its texts, then its files. */
export async function parseUpload(
  body: Uint8Array,
  contentType: string,
  options: Options,
  loadCharsets: Platform['loadCharsets'],
): Promise<object> {
  const decoderFor = (charset: string | undefined): Eventually<Decode> =>
    fieldDecoderFor(charset, loadCharsets)
  let decode = await decoderFor(options.encoding ?? charsetOf(contentType))
  const texts: { name: string; charset: string | undefined; bytes: Uint8Array }[] = []
  const files: [name: string, file: UploadedFile][] = []
  for (const { headers, bytes } of splitParts(body, contentType)) {
    const type = headers.get('content-type')
    const { name, filename } = namesOfPart(headers.get('content-disposition') ?? '', decode)
    if (filename !== undefined || isBinaryPart(type, bytes)) {
      files.push([name, new UploadedFile(bytes, filename, type)])
      continue
    }
    texts.push({ name, charset: charsetOf(type), bytes })
    if (name === '_charset_' && bytes.length > 0) decode = await decoderFor(toText(bytes))
  }
  checkLimits(
    texts.map(({ bytes }) => bytes.length),
    files.map(([, { size }]) => size),
    options,
  )
  const fields = new Map<string, (string | UploadedFile)[]>()
  const add = (name: string, value: string | UploadedFile): unknown =>
    fields.get(name)?.push(value) ?? fields.set(name, [value])
  for (const { name, charset, bytes } of texts)
    add(name, (charset ? await decoderFor(charset) : decode)(bytes))
  for (const [name, file] of files) add(name, file)
  return Object.fromEntries(fields)
}
