import { positionAt } from '../../base/code-frame.ts'
import { SourceError } from '../../base/source-error.ts'

const COMMENT = /(?<!:)\/\/.*|\/\*[^]*?\*\//g
const ENCODING_BY_MARK: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' }

/**
 * A file's text: in the encoding of its byte order mark, else UTF-8. Bytes that do not fit are an error, but
 * for those in the comments of code.
 */
export function decodeText(bytes: Buffer, file: string, isCode = false): string {
  const encoding = ENCODING_BY_MARK[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  const decode = (fatal: boolean): string => new TextDecoder(encoding, { fatal }).decode(bytes)
  let text: string
  try {
    text = decode(true)
  } catch {
    text = decode(false)
    const meaningful = isCode ? text.replace(COMMENT, (comment) => ' '.repeat(comment.length)) : text
    const offset = meaningful.indexOf('\ufffd')
    const message = `the file is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`
    if (offset !== -1) throw new SourceError(message, file, text, positionAt(text, offset))
  }
  if (text.slice(0, 2).includes('\0'))
    throw new SourceError('the file is UTF-32, or UTF-16 with no byte order mark. Save it as UTF-8.', file)
  return text.replace(/^\ufeff+/, '')
}
