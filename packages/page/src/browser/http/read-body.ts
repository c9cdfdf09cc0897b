import { bodyKindOf } from '@mockdock/core/modules/engine/request/body-kind'
import {
  limitOf,
  tooLarge,
  unreadable,
  type BodyOptions,
} from '@mockdock/core/modules/engine/request/body-limits'
import { parseText } from '@mockdock/core/modules/engine/request/parse-text'
import { mockBytes } from './mock-bytes.ts'
import type { PageRequest } from './request.ts'

export function readBytes({ headers, bytes }: PageRequest, options: BodyOptions): Uint8Array {
  const kind = bodyKindOf(headers['content-type'])
  const limit = limitOf(kind, options)
  if (bytes.length > limit) throw tooLarge(kind, limit)
  return bytes
}

/** What a mock gets as `request.body`. The parsers of rarer bodies are fetched when one comes. */
export async function readBody(request: PageRequest, options: BodyOptions): Promise<unknown> {
  const { 'content-type': contentType, 'content-encoding': coding = 'identity' } = request.headers
  const kind = bodyKindOf(contentType)
  let bytes = readBytes(request, options)
  try {
    if (!/^\s*identity\s*$/i.test(coding))
      bytes = await (await import('./decompress.ts')).decompress(bytes, coding, kind, limitOf(kind, options))
    if (kind === 'binary') return mockBytes.from(bytes)
    if (kind === 'multipart')
      return await (
        await import('./parse-upload.ts')
      ).readUpload(bytes, contentType!, options.formidableOptions ?? {})
    return await parseText(bytes, kind, contentType, options.bodyParserOptions ?? undefined)
  } catch (error) {
    throw unreadable(error)
  }
}
