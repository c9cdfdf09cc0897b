import Bourne from '@hapi/bourne'
import { byteText } from '../../base/bytes.ts'
import { after, type Eventually } from '../../base/eventually.ts'
import { mayHoldLongNumber, noteDigits } from '../../base/json/exact-json.ts'
import type { BodyParserOptions } from '../../model/options.ts'
import { charsetOf } from './body-kind.ts'
import { decoderFor, loadDecoder } from './decode-charset.ts'

function parseJsonBody(text: string, { strict, onProtoPoisoning = 'remove' }: BodyParserOptions): unknown {
  if (text === '') return strict ? {} : text
  if (strict && !/^\s*[[{]/.test(text))
    throw new SyntaxError('bodyParserOptions.strict accepts only an object or an array')
  const body: unknown = Bourne.parse(text, { protoAction: onProtoPoisoning })
  // So that a mock which echoes, stores or compares the body keeps its long numbers.
  if (mayHoldLongNumber(text)) noteDigits(text, body, JSON.parse)
  return body
}

/** The label in an XML declaration. One that reads as ASCII is not in UTF-16, whatever it says. */
function declaredCharsetOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== 0x3c) return undefined
  return /^<\?xml[^>]+encoding=["'](?!utf-16)([\w-]+)/i.exec(byteText(bytes.subarray(0, 100)))?.[1]
}

/** What a mock gets as `request.body`, for the kinds of body that are text. */
export function parseText(
  bytes: Uint8Array,
  kind: 'json' | 'form' | 'text',
  contentType: string | undefined,
  options: BodyParserOptions & { returnRawBody?: boolean } = {},
): Eventually<unknown> {
  const charset = options.encoding ?? charsetOf(contentType) ?? declaredCharsetOf(bytes)
  const readForm = async (): Promise<unknown> =>
    (await import('./parse-form.ts')).parseForm(bytes, charset, options)
  if (kind === 'form' && !options.returnRawBody) return readForm()
  // UTF-8 never starts with such a byte, and the byte order marks of UTF-16 do.
  return after((bytes[0]! >= 0xfe ? loadDecoder : decoderFor)(charset), (decode) => {
    const raw = decode(bytes)
    if (kind === 'form') return readForm().then((parsed) => ({ parsed, raw }))
    const parsed = kind === 'json' ? parseJsonBody(raw, options) : raw
    return options.returnRawBody ? { parsed, raw } : parsed
  })
}
