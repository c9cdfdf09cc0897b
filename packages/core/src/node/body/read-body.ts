import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline, Readable, Transform } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { HttpError } from '../../base/http-error.ts'
import { bodyKindOf, type BodyKind } from '../../engine/request/body-kind.ts'
import {
  limitOf,
  tooLarge,
  unknownCoding,
  unreadable,
  type BodyOptions,
} from '../../engine/request/body-limits.ts'
import { parseText } from '../../engine/request/parse-text.ts'
import { hasBody } from '../../engine/request/request-head.ts'
import type { TempFolder } from '../disk/temp-folder.ts'
import { BodyCopy } from './body-copy.ts'
import { createDecoder, isEncoded } from './content-coding.ts'
import { bytesParsedEarlier, READ_EARLIER } from './parsed-earlier.ts'
import { peekBody, waitingBody, type PeekResult } from './peek-body.ts'

const clientLeft = (): HttpError => new HttpError(400, 'The client left before the body had arrived.')

function decoded(copy: BodyCopy, coding: string | undefined, kind: BodyKind, limit: number): Readable {
  if (!isEncoded(coding)) return copy.stream()
  const decoder = createDecoder(coding)
  if (!decoder) throw unknownCoding(coding, 'gzip, deflate or br')
  let size = 0
  const meter = new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      size += chunk.length
      done(size > limit ? tooLarge(kind, limit, ' once decompressed') : null, chunk)
    },
  })
  // The last stream is destroyed with any error, so its reader reports it.
  return pipeline(copy.stream(), decoder, meter, () => {})
}

async function copyBody(
  request: IncomingMessage,
  response: ServerResponse,
  limit: number,
  folder: TempFolder,
): Promise<{ copy: BodyCopy; result: PeekResult }> {
  const copy = new BodyCopy(folder)
  response.once('close', () => {
    copy.release()
    // Node drains only a request that nobody began to read.
    request.resume()
  })
  const isTooLong = Number(request.headers['content-length']) > limit
  return { copy, result: isTooLong ? 'over-limit' : await peekBody(request, copy, limit) }
}

/** A request's bytes as they came, leaving it unread. Nothing if there are too many, or they cannot be had. */
export async function peekBytes(
  request: IncomingMessage,
  response: ServerResponse,
  limit: number,
  folder: TempFolder,
): Promise<Buffer | undefined> {
  if (!hasBody(request)) return Buffer.alloc(0)
  if (request.readableEnded) return undefined
  const { copy, result } = await copyBody(request, response, limit, folder)
  return result === 'whole' ? copy.slice() : undefined
}

/** A request's bytes, leaving it unread. Too many throw an `HttpError`. */
export async function readBytes(
  request: IncomingMessage,
  response: ServerResponse,
  options: BodyOptions,
  folder: TempFolder,
): Promise<Uint8Array> {
  if (!hasBody(request)) return Buffer.alloc(0)
  if (request.readableEnded) {
    const bytes = bytesParsedEarlier(request)
    if (bytes) return bytes
    throw new HttpError(500, `The handler cannot have the request's bytes, since ${READ_EARLIER}.`)
  }
  const kind = bodyKindOf(request.headers['content-type'])
  const limit = limitOf(kind, options)
  // The copy and its reader both wait for `close`. With a proxy's listeners, Node would warn of a leak.
  response.setMaxListeners(response.getMaxListeners() + 2)
  const { copy, result } = await copyBody(request, response, limit, folder)
  if (result === 'aborted') throw clientLeft()
  if (result === 'over-limit') throw tooLarge(kind, limit)
  return copy.slice()
}

/** Parses a request's body and leaves the request unread. Bad input throws an `HttpError`. */
export async function readBody(
  request: IncomingMessage,
  response: ServerResponse,
  options: BodyOptions,
  folder: TempFolder,
): Promise<unknown> {
  // An earlier middleware, such as `express.json()`, has had the bytes.
  if (request.readableEnded) return (request as { body?: unknown }).body
  if (!hasBody(request)) return undefined

  const { 'content-type': contentType, 'content-encoding': coding } = request.headers
  const kind = bodyKindOf(contentType)
  const limit = limitOf(kind, options)
  const parse = (bytes: Buffer, as: Exclude<BodyKind, 'multipart'>): unknown =>
    as === 'binary'
      ? Buffer.from(bytes)
      : parseText(bytes, as, contentType, options.bodyParserOptions ?? undefined)

  // Node hands over the rest of the packet that held the head before this goes on.
  await Promise.resolve()
  if (kind !== 'multipart' && !isEncoded(coding) && request.readableLength <= limit) {
    try {
      const bytes = waitingBody(request)
      if (bytes) return await parse(bytes, kind)
    } catch (error) {
      throw unreadable(error)
    }
  }

  const { copy, result } = await copyBody(request, response, limit, folder)
  if (result === 'aborted') throw clientLeft()
  if (result === 'over-limit') throw tooLarge(kind, limit)
  if (copy.size === 0) return undefined

  try {
    if (kind === 'multipart') {
      const { readUpload } = await import('./parse-upload.ts')
      return await readUpload(
        decoded(copy, coding, kind, limit),
        contentType,
        options.formidableOptions ?? {},
        folder,
      )
    }
    const bytes = isEncoded(coding) ? await buffer(decoded(copy, coding, kind, limit)) : copy.slice()
    return await parse(bytes, kind)
  } catch (error) {
    throw unreadable(error)
  }
}
