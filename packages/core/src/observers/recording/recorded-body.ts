import { textIfAny, toBase64, toBytes } from '../../base/bytes.ts'
import { stringifyJson } from '../../base/json/exact-json.ts'
import { isNestedTooDeeply } from '../../base/json/nesting.ts'
import type { RecordedResponse } from './recording.ts'

/** The most readable form that still gives the same bytes back. */
export function storedBody(bytes: Uint8Array): Pick<RecordedResponse, 'json' | 'text' | 'base64'> {
  if (bytes.length === 0) return {}
  const text = textIfAny(bytes)
  if (text === undefined) return { base64: toBase64(bytes) }
  try {
    const json: unknown = JSON.parse(text)
    if (!isNestedTooDeeply(json) && JSON.stringify(json) === text) return { json }
  } catch {}
  return { text }
}

export function bodyBytes({ json, text, base64 }: RecordedResponse): Uint8Array {
  if (json !== undefined) return toBytes(stringifyJson(json)!)
  return base64 ? toBytes(base64, 'base64') : toBytes(text ?? '')
}
