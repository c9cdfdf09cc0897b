import type { Options } from 'formidable'
import { wholeOf } from '@mockdock/core/modules/engine/request/multipart'
import {
  parseUpload,
  type FilePart,
  type StoreFile,
} from '@mockdock/core/modules/engine/request/parse-upload'
import { UploadedFile } from '@mockdock/core/modules/engine/request/uploaded-file'

/** A page has no disk, so `filepath` is an address that `fetch` and `<img>` can read. */
class PageFile extends UploadedFile {
  readonly #bytes: Uint8Array
  #address: string | undefined

  constructor({ originalFilename, mimetype }: FilePart, bytes: Uint8Array) {
    super(originalFilename, mimetype)
    this.#bytes = bytes
  }

  /** Made when asked for, since an address keeps the bytes for as long as the page lives. */
  get filepath(): string {
    return (this.#address ??= URL.createObjectURL(this.#blob()))
  }

  content(): Uint8Array[] {
    return [this.#bytes]
  }

  text(): Promise<string> {
    return this.#blob().text()
  }

  #blob(): Blob {
    return new Blob([this.#bytes as BlobPart], { type: this.mimetype })
  }
}

/** Reads a multipart body, and keeps its files in memory. */
export function readUpload(body: Uint8Array, contentType: string, options: Options): Promise<object> {
  const store: StoreFile = async (part, content) => new PageFile(part, await wholeOf(content))
  return parseUpload([body], contentType, options, store)
}
