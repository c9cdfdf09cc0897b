import { bytesIn, toText } from '../../base/bytes.ts'
import { listsOf, readParts, wholeOf } from './multipart.ts'

/** A parameter as recordings spell it: with no `filename*`, and with the escapes of a name left in. */
function parameterOf(disposition: string, name: string): string | null {
  const [, quoted, token] =
    new RegExp(`\\b${name}=(?:"(.*?)"(?=$|;)|([^\\s;"]+))`, 'i').exec(disposition) ?? []
  return quoted ?? token ?? null
}

/**
 * The fields of a multipart body, with each part that has a type as its name and digest. Stored recordings
 * are found by this shape, so it is not the one that mocks get.
 */
export async function summarizeUpload(
  body: Uint8Array,
  contentType: string | undefined,
  sha256: (bytes: Uint8Array) => string,
): Promise<object> {
  const texts: [string, unknown][] = []
  const files: [string, unknown][] = []
  for await (const { headers, content } of readParts([body], contentType)) {
    const disposition = toText(bytesIn(headers['content-disposition'] ?? ''))
    const name = String(parameterOf(disposition, 'name'))
    const bytes = await wholeOf(content)
    const filename = parameterOf(disposition, 'filename')
      ?.replace(/.*\\/s, '')
      .replaceAll('%22', '"')
      .replace(/&#(\d{4});/g, (_, code: string) => String.fromCharCode(Number(code)))
    if (!headers['content-type']) texts.push([name, toText(bytes)])
    else files.push([name, { filename: filename ?? null, size: bytes.length, sha256: sha256(bytes) }])
  }
  return listsOf([...texts, ...files])
}
