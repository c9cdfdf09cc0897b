import Bourne from '@hapi/bourne'
import type { BodyParserOptions } from '../../model/options.ts'
import { charsetOf } from './body-kind.ts'
import { decoderFor } from './decode-charset.ts'
import { rememberJsonSource } from '../../base/json/json-source.ts'
import { parseForm } from './parse-form.ts'

function parseJsonBody(text: string, { strict, onProtoPoisoning = 'remove' }: BodyParserOptions): unknown {
  if (text === '') return strict ? {} : text
  if (strict && !/^\s*[[{]/.test(text))
    throw new SyntaxError('bodyParserOptions.strict accepts only an object or an array')
  const body: unknown = Bourne.parse(text, { protoAction: onProtoPoisoning })
  rememberJsonSource(body, text)
  return body
}

/** What a mock gets as `request.body`, for the kinds of body that are text. */
export async function parseText(
  bytes: Uint8Array,
  kind: 'json' | 'form' | 'text',
  contentType: string | undefined,
  options: BodyParserOptions & { returnRawBody?: boolean } = {},
): Promise<unknown> {
  const charset = options.encoding ?? charsetOf(contentType)
  if (kind === 'form' && !options.returnRawBody) return parseForm(bytes, charset, options)
  const raw = (await decoderFor(charset))(bytes)
  const parsed =
    kind === 'form'
      ? await parseForm(bytes, charset, options)
      : kind === 'json'
        ? parseJsonBody(raw, options)
        : raw
  return options.returnRawBody ? { parsed, raw } : parsed
}
