import { EventEmitter } from 'node:events'
import type { File } from 'formidable'
import { charsetOf } from '../../engine/request/body-kind.ts'
import { tooMany } from '../../engine/request/body-limits.ts'
import { fieldDecoderFor, type Decode } from '../../engine/request/decode-charset.ts'
import { isBinaryPart, namesOfPart } from '../../engine/request/form-part.ts'
import { loadCharsets } from './charsets.ts'
import type { PartReader, RawPart } from './read-parts.ts'

export interface FieldLimits {
  maxFields: number
  maxFieldsSize: number
}

export interface StoredFile {
  name: string
  file: File
  /** Settles when its stream fails. formidable does not tell of that once the last part has been read. */
  failure: Promise<unknown>
}

interface TextPart {
  name: string
  charset: string | undefined
  bytes: Buffer
}

/** formidable decodes base64 in fours, and would count the line breaks that most clients put in it. */
function skipLineBreaks(part: RawPart): void {
  let waiting = ''
  Object.defineProperty(part, 'transferBuffer', {
    get: () => waiting,
    set(text: string): void {
      waiting = text.replace(/\s+/g, '')
    },
  })
}

/** Sorts a multipart body's parts into text and files, as RFC 7578 does: by `filename`. */
export class UploadParts implements PartReader {
  readonly files: StoredFile[] = []
  readonly #texts: TextPart[] = []
  readonly #limits: FieldLimits
  #decode: Decode
  #textSize = 0

  /** `decode` is for the form's own charset. The parts' headers must come one byte to a character. */
  constructor(limits: FieldLimits, decode: Decode) {
    this.#limits = limits
    this.#decode = decode
  }

  onForm(form: EventEmitter): void {
    form.on('fileBegin', (name: string, file: File & EventEmitter) => {
      this.files.push({ name, file, failure: new Promise((resolve) => file.on('error', resolve)) })
    })
  }

  async onPart(part: RawPart, store: (part: RawPart) => Promise<void>): Promise<void> {
    if (part.transferEncoding === 'base64') skipLineBreaks(part)
    // A `_charset_` field names the charset of the parts that follow it.
    const last = this.#texts.at(-1)
    if (last?.name === '_charset_' && last.bytes.length > 0)
      this.#decode = await fieldDecoderFor(last.bytes.toString(), loadCharsets)
    const { name, filename } = namesOfPart(part.headers['content-disposition'] ?? '', this.#decode)
    part.name = name
    if (filename === undefined) return this.#readText(part, store)
    part.originalFilename = filename
    part.mimetype ||= 'text/plain'
    return store(part)
  }

  /** Each field as a list: its texts, then its files. */
  async toBody(): Promise<Record<string, (string | File)[]>> {
    const fields = new Map<string, (string | File)[]>()
    const add = (name: string, value: string | File): unknown =>
      fields.get(name)?.push(value) ?? fields.set(name, [value])
    for (const { name, charset, bytes } of this.#texts)
      add(name, (charset ? await fieldDecoderFor(charset, loadCharsets) : this.#decode)(bytes))
    for (const { name, file } of this.files) add(name, file)
    return Object.fromEntries(fields)
  }

  #readText(part: RawPart, store: (part: RawPart) => Promise<void>): void {
    const { maxFields, maxFieldsSize } = this.#limits
    if (this.#texts.length >= maxFields)
      throw tooMany(`${maxFields.toLocaleString('en')} fields`, 'maxFields')
    const chunks: Buffer[] = []
    part.on('data', (chunk: Buffer) => {
      if ((this.#textSize += chunk.length) > maxFieldsSize)
        throw tooMany(`${maxFieldsSize.toLocaleString('en')} bytes outside its files`, 'maxFieldsSize')
      chunks.push(Buffer.from(chunk))
    })
    part.on('end', () => {
      const type = part.mimetype ?? undefined
      const text = { name: part.name!, charset: charsetOf(type), bytes: Buffer.concat(chunks) }
      if (!isBinaryPart(type, text.bytes)) return void this.#texts.push(text)
      const { name, headers, mimetype } = part
      const copy = Object.assign(new EventEmitter(), {
        name,
        headers,
        mimetype,
        originalFilename: null,
      }) as RawPart
      void store(copy).then(() => {
        copy.emit('data', text.bytes)
        copy.emit('end')
      })
    })
  }
}
