import type Qs from 'qs'
import { bytesIn, byteText } from '../../base/bytes.ts'
import { HttpError } from '../../base/http-error.ts'
import { MAX_DEPTH, tooDeep } from '../../base/json/nesting.ts'
import { parseNestedFields } from '../../base/nested-fields.ts'
import { MAX_FIELDS } from './body-limits.ts'
import { decoderFor, isUtf8Label } from './decode-charset.ts'

export interface FormSettings {
  queryString?: Qs.IParseOptions
  /** Another build of qs. */
  qs?: Pick<typeof Qs, 'parse'>
}

function unescaped(field: string): Uint8Array {
  return bytesIn(
    field.replace(/\+|%([\da-f]{2})/gi, (_, hex?: string) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : ' ',
    ),
  )
}

/** The escapes stand for bytes of the form's charset, so in a legacy one they are undone before it is. */
async function readText(
  bytes: Uint8Array,
  charset: string | undefined,
): Promise<{ text: string; decoder?: (field: string) => string }> {
  if (isUtf8Label(charset) || /^(?:utf|ucs)/i.test(charset!))
    return { text: (await decoderFor(charset))(bytes) }
  const decode = await decoderFor(charset)
  return { text: byteText(bytes), decoder: (field) => decode(unescaped(field)) }
}

function hasMoreFields(text: string, limit: number): boolean {
  return limit !== Infinity && text.split('&', limit + 1).length > limit
}

/** Reads `application/x-www-form-urlencoded`. Every field is kept, or the form is refused. */
export async function parseForm(
  bytes: Uint8Array,
  charset: string | undefined,
  { queryString = {}, qs }: FormSettings,
): Promise<unknown> {
  // Rails, and browsers given a hidden field of this name, say the charset in the form itself.
  const stated = charset ?? /(?:^|&)_charset_=([\w-]+)/.exec(byteText(bytes.subarray(0, 65_536)))?.[1]
  const { text, decoder } = await readText(bytes, stated)
  const { parameterLimit = MAX_FIELDS } = queryString
  if (hasMoreFields(text, parameterLimit)) {
    throw new HttpError(
      413,
      `The form has over ${parameterLimit.toLocaleString('en')} fields. Raise bodyParserOptions.queryString.parameterLimit.`,
    )
  }
  const defaults = {
    allowDots: true,
    // A field may be called `constructor`. qs drops `__proto__` all the same.
    allowPrototypes: true,
    ...(queryString.depth === undefined && { depth: MAX_DEPTH - 1, strictDepth: true }),
    ...(decoder && !queryString.charset && { decoder }),
  }
  try {
    return await parseNestedFields(text, { ...defaults, ...queryString, parameterLimit }, qs)
  } catch (error) {
    throw error instanceof RangeError && 'depth' in defaults && /depth/.test(error.message)
      ? tooDeep()
      : error
  }
}
