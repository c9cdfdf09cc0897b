import Bourne from '@hapi/bourne'
import { byteText } from '../../base/bytes.ts'
import { after, type Eventually } from '../../base/eventually.ts'
import { rememberJsonSource } from '../../base/json/json-source.ts'
import type { BodyParserOptions } from '../../model/options.ts'
import type { Platform } from '../platform.ts'
import { charsetOf } from './body-kind.ts'
import { asUtf8, decoderFor } from './decode-charset.ts'

function parseJsonBody(text: string, { strict, onProtoPoisoning = 'remove' }: BodyParserOptions): unknown {
  if (text === '') return strict ? {} : text
  if (strict && !/^\s*[[{]/.test(text))
    throw new SyntaxError('bodyParserOptions.strict accepts only an object or an array')
  const body: unknown = Bourne.parse(text, { protoAction: onProtoPoisoning })
  rememberJsonSource(body, text)
  return body
}

/** What a byte order mark, or an XML declaration, says. */
function ownCharsetOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== 0x3c && bytes[0]! < 0xfe) return undefined
  const start = byteText(bytes.subarray(0, 100))
  if (/^(?:\xff\xfe|\xfe\xff)/.test(start)) return 'utf-16'
  // A string that was sent as UTF-8 keeps whatever declaration it had.
  return asUtf8(bytes) ? undefined : /^<\?xml[^>]+encoding=["']([\w-]+)/.exec(start)?.[1]
}

/** What a mock gets as `request.body`, for the kinds of body that are text. */
export function parseText(
  bytes: Uint8Array,
  kind: 'json' | 'form' | 'text',
  contentType: string | undefined,
  load: Platform['loadCharsets'],
  options: BodyParserOptions & { returnRawBody?: boolean } = {},
): Eventually<unknown> {
  const charset = options.encoding ?? charsetOf(contentType) ?? ownCharsetOf(bytes)
  const readForm = async (): Promise<unknown> =>
    (await import('./parse-form.ts')).parseForm(bytes, charset, options, load)
  if (kind === 'form' && !options.returnRawBody) return readForm()
  return after(decoderFor(charset, load), (decode) => {
    const raw = decode(bytes)
    if (kind === 'form') return readForm().then((parsed) => ({ parsed, raw }))
    const parsed = kind === 'json' ? parseJsonBody(raw, options) : raw
    return options.returnRawBody ? { parsed, raw } : parsed
  })
}
