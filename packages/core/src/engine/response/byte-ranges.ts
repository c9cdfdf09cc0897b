import parseRange from 'range-parser'
import { randomId } from '../../base/random-id.ts'
import type { HttpResponse } from '../../model/http.ts'

const MAX_RANGES = 100

/** Bytes of a known size that are read only when, and as far as, they are asked for. */
export class SizedBody {
  readonly size: number
  /** `end` is the first byte that is left out. */
  readonly read: (start: number, end: number) => AsyncIterable<Uint8Array> | Iterable<Uint8Array>

  constructor(size: number, read: SizedBody['read']) {
    this.size = size
    this.read = read
  }

  static of(bytes: Blob | Uint8Array): SizedBody {
    return bytes instanceof Uint8Array
      ? new SizedBody(bytes.length, (start, end) => [bytes.subarray(start, end)])
      : new SizedBody(bytes.size, (start, end) => bytes.slice(start, end).stream())
  }
}

/** A part is of use only to a client that has the rest of the same version. */
function isSameVersion(response: HttpResponse): boolean {
  const known = response.req.headers['if-range']?.toString()
  if (known === undefined) return true
  return (
    !known.startsWith('W/') && known === response.getHeader(known.startsWith('"') ? 'ETag' : 'Last-Modified')
  )
}

/** A mock with a status or a `Content-Range` of its own has already chosen what to send. */
export function mayOfferRanges(response: HttpResponse): boolean {
  const { method } = response.req
  return (
    (method === 'GET' || method === 'HEAD') &&
    response.statusCode === 200 &&
    !response.hasHeader('Content-Range')
  )
}

export function asksForRange(response: HttpResponse): boolean {
  const { method, headers } = response.req
  return (
    headers.range !== undefined &&
    method === 'GET' &&
    /^bytes=/i.test(headers.range) &&
    response.getHeader('Accept-Ranges') === 'bytes' &&
    mayOfferRanges(response) &&
    isSameVersion(response)
  )
}

function joinParts(response: HttpResponse, body: SizedBody, ranges: parseRange.Range[]): SizedBody {
  const boundary = randomId()
  const type = String(response.getHeader('Content-Type') ?? 'application/octet-stream')
  const encoder = new TextEncoder()
  const parts = ranges.map(({ start, end }) => ({
    start,
    end: end + 1,
    head: encoder.encode(
      `\r\n--${boundary}\r\nContent-Type: ${type}\r\nContent-Range: bytes ${start}-${end}/${body.size}\r\n\r\n`,
    ),
  }))
  const tail = encoder.encode(`\r\n--${boundary}--\r\n`)
  response.setHeader('Content-Type', `multipart/byteranges; boundary=${boundary}`)
  const size = parts.reduce((sum, { start, end, head }) => sum + head.length + end - start, tail.length)
  return new SizedBody(size, async function* () {
    for (const { start, end, head } of parts) {
      yield head
      yield* body.read(start, end)
    }
    yield tail
  })
}

/** Sets the head of a 206, and gives what is to follow it. Nothing if every range lies outside the body. */
export function selectRanges(response: HttpResponse, body: SizedBody): SizedBody | undefined {
  // A suffix that is longer than the body means all of it, which the parser would refuse.
  const header = response.req.headers.range!.replace(
    /([=,]\s*-)(\d+)/g,
    (_suffix, start: string, length: string) => start + Math.min(Number(length), body.size),
  )
  const ranges = parseRange(body.size, header, { combine: true })
  if (ranges === -1) return undefined
  if (ranges === -2 || ranges.length > MAX_RANGES) return body
  // The coding would seem to apply to the envelope of the parts.
  if (ranges.length > 1 && response.hasHeader('Content-Encoding')) return body
  response.statusCode = 206
  if (response.req.httpVersionMajor < 2) response.statusMessage = ''
  if (ranges.length > 1) return joinParts(response, body, ranges)
  const { start, end } = ranges[0]!
  response.setHeader('Content-Range', `bytes ${start}-${end}/${body.size}`)
  return new SizedBody(end + 1 - start, (from, to) => body.read(start + from, start + to))
}
