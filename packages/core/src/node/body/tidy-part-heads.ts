import { Transform } from 'node:stream'
import { HttpError } from '../../base/http-error.ts'

const MAX_HEAD_BYTES = 64 * 1024
const LINE_END = Buffer.from('\r\n')
const READ_HEADER = /^content-(?:disposition|type|transfer-encoding):/i

/** `head` starts with the line break that follows a boundary. */
function tidy(head: Buffer): Buffer {
  const lines = head
    .toString('latin1')
    .replace(/\r\n(?=[ \t])/g, '')
    .split('\r\n')
  const kept = lines.filter((line) => READ_HEADER.test(line))
  return Buffer.from(kept.map((line) => `\r\n${line.replace(/:[ \t]*/, ': ')}`).join(''), 'latin1')
}

/**
 * Leaves each part of a multipart body only the headers that are read, on one line each. formidable refuses a folded
 * header, and a name with anything but letters and hyphens, such as `Content-MD5`.
 */
export function tidyPartHeads(boundary: string): Transform {
  const delimiter = Buffer.from(`\r\n--${boundary}\r\n`)
  // The first boundary need not follow a line break. formidable takes this one for a preamble.
  let held: Buffer = LINE_END
  let isInHead = false
  return new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      held = Buffer.concat([held, chunk])
      for (let at; (at = held.indexOf(isInHead ? '\r\n\r\n' : delimiter)) >= 0; isInHead = !isInHead) {
        if (isInHead && at > MAX_HEAD_BYTES) break
        const end = isInHead ? at : at + delimiter.length - LINE_END.length
        this.push(isInHead ? tidy(held.subarray(0, end)) : held.subarray(0, end))
        held = held.subarray(end)
      }
      if (isInHead && held.length > MAX_HEAD_BYTES)
        return done(new HttpError(413, 'A part of the multipart body has over 64 KB of headers.'))
      // The rest may be the start of a delimiter.
      const sure = isInHead ? 0 : Math.max(0, held.length - delimiter.length)
      if (sure > 0) this.push(held.subarray(0, sure))
      held = held.subarray(sure)
      done()
    },
    flush: (done) => done(null, held),
  })
}
