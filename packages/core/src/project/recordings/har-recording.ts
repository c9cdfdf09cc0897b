import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { bodyKindOf } from '../../engine/request/body-kind.ts'
import { decodeBytes } from '../../node/body/content-coding.ts'
import { canonicalPath, isInside } from '../../node/disk/canonical-path.ts'
import {
  readHarEntry,
  type HarBody,
  type HarEntry,
  type HarExchange,
} from '../../observers/recording/har-entry.ts'
import type { SkipReason } from '../../observers/recording/import-report.ts'
import { storedBody } from '../../observers/recording/recorded-body.ts'
import { BODY_LIMIT, type Recording } from '../../observers/recording/recording.ts'
import { describeRequest } from './describe-request.ts'

/** The files in `folder` that an entry names, whether or not it replays. */
export function bodyFilesOf(entry: HarEntry | null, folder: string): string[] {
  return [entry?.request?.postData?._file, entry?.response?.content?._file]
    .flatMap((name) => (typeof name === 'string' ? resolve(folder, name) : []))
    .filter((path) => isInside(folder, path))
}

/** A HAR may come from anyone, so neither its names nor a link may lead out of its folder. */
function readBodyFile(name: string, folder: string): Buffer | SkipReason {
  const named = resolve(folder, name)
  if (!isInside(folder, named)) return 'outsideFile'
  const path = canonicalPath(named)
  if (!isInside(canonicalPath(folder), path)) return 'outsideFile'
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile()) return 'missingFile'
  return stats.size > BODY_LIMIT ? 'largeFile' : readFileSync(path)
}

function bytesOf({ text, encoding, _file }: HarBody, folder: string): Buffer | SkipReason {
  if (!text && _file) return readBodyFile(_file, folder)
  return Buffer.from(text ?? '', encoding === 'base64' ? 'base64' : 'utf8')
}

/** Only what should be text, and is not, can be told to be still compressed. */
function decompressed(bytes: Buffer, { head, coding }: HarExchange): Uint8Array {
  const kind = bodyKindOf(head.headers['content-type']?.toString())
  if ((kind !== 'json' && kind !== 'text') || isUtf8(bytes)) return bytes
  try {
    return decodeBytes(bytes, coding, BODY_LIMIT) ?? bytes
  } catch {
    return bytes
  }
}

/** Polly.JS saves bytes as hex, and a compressed body as a JSON list of its chunks, in hex or base64. */
function pollyBytes({ body, coding }: HarExchange): Uint8Array | undefined {
  const { text = '', encoding, _isBinary } = body
  const form = encoding === 'base64' ? 'base64' : 'hex'
  if (!coding) return _isBinary ? Buffer.from(text, form) : undefined
  if (!text.startsWith('["')) return undefined
  try {
    const bytes = Buffer.concat((JSON.parse(text) as string[]).map((chunk) => Buffer.from(chunk, form)))
    // Any other list of texts does not decompress.
    return bytes.length > 0 ? decodeBytes(bytes, coding, BODY_LIMIT) : undefined
  } catch {
    return undefined
  }
}

/** `folder` holds the HAR. */
export async function fromHar(entry: HarEntry, folder: string): Promise<Recording | SkipReason> {
  const exchange = readHarEntry(entry)
  if (typeof exchange === 'string') return exchange
  const { head, body, sentType } = exchange
  const bytes = bytesOf(body, folder)
  if (typeof bytes === 'string') return bytes
  const sent = bytesOf(exchange.sent ?? {}, folder)
  if (typeof sent === 'string') return sent

  const sentAsIs = pollyBytes(exchange)
  // The browser has turned text into UTF-8.
  const type = head.headers['content-type']
  if (type && !sentAsIs && bytes.length > 0 && body.encoding !== 'base64' && isUtf8(bytes))
    head.headers['content-type'] = String(type).replace(/charset="?(?!utf-8)[\w-]+"?/i, 'charset=utf-8')
  return {
    recordedAt: entry.startedDateTime,
    request: {
      ...(await describeRequest(entry.request.method, entry.request.url, sentType, sent)),
      headers: exchange.sentHeaders,
    },
    responses: [{ ...head, ...storedBody(sentAsIs ?? decompressed(bytes, exchange)) }],
    ...(!exchange.sent && { anyBody: true }),
  }
}
