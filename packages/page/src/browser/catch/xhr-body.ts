import { joinBytes } from '@mockdock/core/modules/base/bytes'

const charsetIn = (type = ''): string | undefined => /charset="?([^";]+)/i.exec(type)?.[1]

/** What an XMLHttpRequest makes of the bytes that have come. `forcedType` is that of `overrideMimeType`. */
export function xhrBody(
  chunks: Uint8Array[],
  sentType: string,
  forcedType: () => string | undefined,
): { readText: () => string; readAs: (kind: XMLHttpRequestResponseType) => unknown } {
  let text = ''
  let decodedCount = 0
  let decoder: TextDecoder | undefined
  const readText = (): string => {
    while (decodedCount < chunks.length) {
      try {
        decoder ??= new TextDecoder(charsetIn(forcedType()) ?? charsetIn(sentType))
      } catch {
        decoder = new TextDecoder()
      }
      text += decoder.decode(chunks[decodedCount++], { stream: true })
    }
    return text
  }
  /** The whole body. Nothing if it is not of that type. */
  const readAs = (kind: XMLHttpRequestResponseType): unknown => {
    const type = (forcedType() ?? sentType).split(';')[0]!.toLowerCase()
    if (kind === 'blob') return new Blob(chunks as BlobPart[], { type })
    if (kind === 'arraybuffer') return joinBytes(chunks).buffer
    try {
      if (kind === 'json') {
        // JSON is UTF-8, whatever its label says.
        decoder = new TextDecoder()
        return JSON.parse(readText())
      }
      const isHtml = kind === 'document' && type === 'text/html'
      if (!isHtml && !type.endsWith('xml')) return null
      const parsed = new DOMParser().parseFromString(readText(), isHtml ? type : 'text/xml')
      return parsed.querySelector('parsererror') ? null : parsed
    } catch {
      return null
    }
  }
  return { readText, readAs }
}
