import { bytesIn, byteText, joinBytes } from '../../base/bytes.ts'
import { HttpError } from '../../base/http-error.ts'
import { boundaryOf } from './form-part.ts'
import type { Chunks } from './uploaded-file.ts'

export interface Part {
  /** By lower-case name, one byte to a character. */
  headers: Record<string, string | undefined>
  /** Without its transfer encoding. What is not read before the next part is skipped. */
  content: AsyncIterable<Uint8Array>
}

type Pieces = AsyncGenerator<Uint8Array, void>

const MAX_HEAD_BYTES = 64 * 1024
const HEAD_END = bytesIn('\r\n\r\n')
const DASH = 0x2d

const damaged = (problem: string): HttpError =>
  new HttpError(400, `The multipart body cannot be read: ${problem}`)

function indexOf(bytes: Uint8Array, wanted: Uint8Array, from = 0): number {
  // Node's search is many times as fast. A page has none.
  const NodeBuffer = globalThis.Buffer as typeof Buffer | undefined
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(wanted, from)
  for (let at = from; (at = bytes.indexOf(wanted[0]!, at)) >= 0; at++)
    if (wanted.every((byte, offset) => bytes[at + offset] === byte)) return at
  return -1
}

async function* chained(...lists: Chunks[]): Pieces {
  for (const list of lists) yield* list
}

async function skip(pieces: Pieces): Promise<void> {
  while (!(await pieces.next()).done);
}

async function* fromBase64(pieces: Pieces): Pieces {
  let held = ''
  for await (const piece of pieces) {
    const text = held + byteText(piece).replace(/\s+/g, '')
    held = text.slice(text.length - (text.length % 4))
    yield bytesIn(atob(text.slice(0, text.length - held.length)))
  }
  yield bytesIn(atob(held))
}

/** `pieces` start with the line break that follows a boundary. */
async function partOf(pieces: Pieces): Promise<Part> {
  let start: Uint8Array = new Uint8Array()
  let headEnd = -1
  while (headEnd < 0 && start.length <= MAX_HEAD_BYTES) {
    const { done, value } = await pieces.next()
    if (!done) start = start.length === 0 ? value : joinBytes([start, value])
    headEnd = done ? start.length : indexOf(start, HEAD_END)
  }
  if (headEnd < 0 || headEnd > MAX_HEAD_BYTES)
    throw new HttpError(413, 'A part of the multipart body has over 64 KB of headers.')
  const unfolded = byteText(start.subarray(0, headEnd)).replace(/\r\n(?=[ \t])/g, '')
  const lines = Array.from(unfolded.matchAll(/\r\n([\w-]+):[ \t]*([^\r]*)/g))
  const headers: Part['headers'] = Object.fromEntries(
    lines.map(([, name, value]) => [name!.toLowerCase(), value]),
  )
  const content = chained([start.subarray(headEnd + HEAD_END.length)], pieces)
  const coding = headers['content-transfer-encoding']?.trim().toLowerCase() ?? 'binary'
  if (coding === 'base64') return { headers, content: fromBase64(content) }
  if (/^(?:binary|[78]bit|utf-8)$/.test(coding)) return { headers, content }
  throw damaged('unknown transfer-encoding. Send each part as it is, or in base64.')
}

/**
 * The parts of a multipart body, as its chunks come. `Response.formData()` would hold every file in memory, and lose
 * a part's charset, its transfer encoding, and bytes that have no filename.
 */
export async function* readParts(body: Chunks, contentType: string | undefined): AsyncGenerator<Part, void> {
  const delimiter = bytesIn(`\r\n--${boundaryOf(contentType)}`)
  const chunks = chained(body)
  // The first boundary need not follow a line break.
  let held = bytesIn('\r\n')

  async function* untilBoundary(): Pieces {
    for (let from = 0; ;) {
      const at = indexOf(held, delimiter, from)
      const end = at + delimiter.length
      if (at >= 0 && end + 2 <= held.length) {
        from = at + 1
        // A line that only starts like a boundary is content.
        if (!/^(?:\r\n|--)$/.test(byteText(held.subarray(end, end + 2)))) continue
        const last = held.subarray(0, at)
        held = held.subarray(end)
        return yield last
      }
      // The rest may be the start of a boundary.
      const sure = Math.max(0, held.length - delimiter.length - 1)
      yield held.subarray(0, sure)
      const { done, value } = await chunks.next()
      if (done)
        throw damaged('it ends before its last boundary. Check the boundary, and that its lines end in CRLF.')
      held = joinBytes([held.subarray(sure), value])
      from = 0
    }
  }

  // What comes before the first boundary is no part.
  await skip(untilBoundary())
  while (held[0] !== DASH) {
    const pieces = untilBoundary()
    yield await partOf(pieces)
    await skip(pieces)
  }
}

export async function wholeOf(content: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  for await (const chunk of content) chunks.push(chunk)
  return joinBytes(chunks)
}

/** Each name's values as a list, in the order given. */
export function listsOf<Value>(fields: [name: string, value: Value][]): Record<string, Value[]> {
  const lists = new Map<string, Value[]>()
  for (const [name, value] of fields) if (!lists.get(name)?.push(value)) lists.set(name, [value])
  return Object.fromEntries(lists)
}
