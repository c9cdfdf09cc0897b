import { isUtf8 } from 'node:buffer'
import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import type { RecordedResponse } from './recording.ts'

/** The most readable form that still gives the same bytes back. */
export function storedBody(bytes: Buffer): Pick<RecordedResponse, 'json' | 'text' | 'base64'> {
  if (bytes.length === 0) return {}
  if (!isUtf8(bytes) || bytes.includes(0)) return { base64: bytes.toString('base64') }
  const text = bytes.toString()
  try {
    const json: unknown = JSON.parse(text)
    if (!isNestedTooDeeply(json) && JSON.stringify(json) === text) return { json }
  } catch {}
  return { text }
}

export function bodyBytes({ json, text, base64 }: RecordedResponse): Buffer {
  if (json !== undefined) return Buffer.from(stringifyJson(json)!)
  return base64 ? Buffer.from(base64, 'base64') : Buffer.from(text ?? '')
}
