import { Readable, Writable } from 'node:stream'
import type { File } from 'formidable'
import { readParts } from '../../node/body/read-parts.ts'

/**
 * The fields of a multipart body, with each part that has a type as its name and digest. Stored recordings
 * are found by this shape, so it is not the one that mocks get. Nothing is written to disk.
 */
export async function summarizeUpload(bytes: Uint8Array, contentType: string | undefined): Promise<object> {
  const texts: [string, string][] = []
  const files: [string, File][] = []
  const options = {
    hashAlgorithm: 'sha256',
    fileWriteStreamHandler: () => new Writable({ write: (_chunk, _encoding, done) => done() }),
  }
  await readParts(Readable.from([Buffer.from(bytes)]), contentType, options, {
    onForm: (form) =>
      form
        .on('field', (name: string, text: string) => texts.push([name, text]))
        .on('file', (name: string, file: File) => files.push([name, file])),
    onPart: (part, store) => {
      // formidable takes this for the name of a charset.
      if (part.transferEncoding.endsWith('bit')) part.transferEncoding = 'utf-8'
      return store(part)
    },
  })
  const fields = new Map<string, unknown[]>()
  for (const [name, value] of [...texts, ...files]) {
    if (!fields.has(name)) fields.set(name, [])
    fields
      .get(name)!
      .push(
        typeof value === 'string'
          ? value
          : { filename: value.originalFilename, size: value.size, sha256: value.hash },
      )
  }
  return Object.fromEntries(fields)
}
