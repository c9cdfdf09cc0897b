import type { IncomingMessage } from 'node:http'
import { stringify, type ParsedUrlQueryInput } from 'node:querystring'
import { bodyKindOf } from '../../engine/request/body-kind.ts'

/** The bytes of a body that an earlier middleware has read, made again from what it left. Nothing if they cannot be. */
export function bytesParsedEarlier(request: IncomingMessage): Buffer | undefined {
  const { body } = request as { body?: unknown }
  if (typeof body === 'string' || body instanceof Uint8Array) return Buffer.from(body)
  const kind = bodyKindOf(request.headers['content-type'])
  if (body === undefined || kind === 'multipart') return undefined
  if (kind !== 'form') return Buffer.from(JSON.stringify(body))
  const isFlat = Object.values(body as object)
    .flat()
    .every((value) => typeof value !== 'object')
  return isFlat ? Buffer.from(stringify(body as ParsedUrlQueryInput)) : undefined
}

export const READ_EARLIER = 'other middleware has read the body. Mount the mocks ahead of it'
