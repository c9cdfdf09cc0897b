import type { Options } from 'formidable'
import { byteLength } from '../../base/bytes.ts'
import { HttpError } from '../../base/http-error.ts'
import { MAX_FIELDS, MAX_FIELDS_SIZE, MAX_FILES_SIZE, tooMany } from '../../engine/request/body-limits.ts'

function randomName(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('')
}

/** With formidable's fields. A page has no disk, so `filepath` is an address that `fetch` and `<img>` can read. */
class UploadedFile {
  readonly size: number
  readonly newFilename: string
  readonly originalFilename: string
  readonly mimetype: string
  readonly mtime = new Date()
  readonly #file: File
  #address: string | undefined

  constructor(file: File) {
    this.#file = file
    this.size = file.size
    this.newFilename = randomName() + (/\.[\p{L}\p{N}._+-]{1,31}$/u.exec(file.name)?.[0] ?? '')
    this.originalFilename = file.name.slice(file.name.lastIndexOf('\\') + 1)
    this.mimetype = file.type || 'text/plain'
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

function checkLimits(values: FormDataEntryValue[], options: Options): void {
  const { maxFileSize = MAX_FILES_SIZE, maxTotalFileSize = maxFileSize } = options
  const texts = values.filter((value) => typeof value === 'string').map(byteLength)
  const files = values.filter((value) => typeof value !== 'string').map(({ size }) => size)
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
export async function parseUpload(bytes: Uint8Array, contentType: string, options: Options): Promise<object> {
  const form = await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } })
    .formData()
    .catch(() => {
      throw new HttpError(
        400,
        'The multipart body cannot be read. Send a FormData with no Content-Type of your own, so that it gets its boundary.',
      )
    })
  checkLimits([...form.values()], options)
  const fields = new Map<string, (string | UploadedFile)[]>()
  const add = (name: string, value: string | UploadedFile): unknown =>
    fields.get(name)?.push(value) ?? fields.set(name, [value])
  for (const [name, value] of form) if (typeof value === 'string') add(name, value)
  for (const [name, value] of form) if (typeof value !== 'string') add(name, new UploadedFile(value))
  return Object.fromEntries(fields)
}
