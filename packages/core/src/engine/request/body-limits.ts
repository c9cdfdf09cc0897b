import type { Options } from 'formidable'
import { formatByteSize, parseByteSize } from '../../base/byte-size.ts'
import { HttpError } from '../../base/http-error.ts'
import { messageOf, oneLine } from '../../base/show-value.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import type { BodyKind } from './body-kind.ts'

/** The most fields in a form of either kind. */
export const MAX_FIELDS = 10_000
export const MAX_FILES_SIZE = 200 * 1024 * 1024
export const MAX_FIELDS_SIZE = 20 * 1024 * 1024

/** The largest multipart body that the limits of `formidableOptions` could accept. */
function uploadLimit({ maxTotalFileSize, maxFileSize, maxFieldsSize }: Options): number {
  return (maxTotalFileSize ?? maxFileSize ?? MAX_FILES_SIZE) + (maxFieldsSize ?? MAX_FIELDS_SIZE)
}

export type BodyOptions = Pick<MockServerPluginOptions, 'bodyParserOptions' | 'formidableOptions'>

const DEFAULT_LIMIT = 10 * 1024 * 1024

export function limitOf(
  kind: BodyKind,
  { bodyParserOptions = {}, formidableOptions = {} }: BodyOptions,
): number {
  if (kind === 'multipart') return uploadLimit(formidableOptions)
  const own = kind === 'binary' ? undefined : bodyParserOptions[`${kind}Limit`]
  return parseByteSize(own ?? bodyParserOptions.limit ?? DEFAULT_LIMIT)
}

export function tooLarge(kind: BodyKind, limit: number, when = ''): HttpError {
  const option =
    kind === 'multipart'
      ? 'formidableOptions.maxFileSize'
      : `bodyParserOptions.${kind === 'binary' ? 'limit' : `${kind}Limit`}`
  return new HttpError(
    413,
    `The body is too large: over the limit of ${formatByteSize(limit)}${when}. Raise ${option}.`,
  )
}

/** What the client is told when a parser has thrown. */
export function unreadable(error: unknown): HttpError {
  if (error instanceof HttpError) return error
  const problem = error instanceof SyntaxError ? 'is not valid JSON' : 'cannot be read'
  return new HttpError(400, `The request body ${problem}: ${oneLine(messageOf(error))}`)
}

export function tooMany(what: string, option: string): HttpError {
  return new HttpError(413, `The form has over ${what}. Raise formidableOptions.${option}.`)
}

export function unknownCoding(coding: string | undefined, known: string): HttpError {
  return new HttpError(415, `The Content-Encoding "${coding}" is not supported. Use ${known}.`)
}
