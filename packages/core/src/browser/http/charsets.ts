import type { Charsets } from '../../engine/platform.ts'

const LEADS = { from: 0x81, to: 0xff }
const tables = new Map<string, Map<string, number[]>>()

/** A browser decodes every charset and encodes only UTF-8, so the way back is read off the decoder. */
function tableOf(decoder: TextDecoder): Map<string, number[]> {
  let table = tables.get(decoder.encoding)
  if (table) return table
  tables.set(decoder.encoding, (table = new Map()))
  const note = (...bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes))
    const isOne = text.length === 1 && text !== '\ufffd'
    if (isOne && !table.has(text)) table.set(text, bytes)
    return isOne
  }
  for (let first = 0; first <= LEADS.to; first++) {
    if (note(first) || first < LEADS.from) continue
    for (let second = 0x40; second < 0xff; second++) note(first, second)
  }
  return table
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2))
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian)
  return new Uint8Array(view.buffer)
}

/** The charsets that the browser itself knows. */
export const charsets: Charsets = {
  encodingExists(label) {
    try {
      return Boolean(new TextDecoder(label))
    } catch {
      return false
    }
  },
  decode(bytes, label) {
    const isBigEndian = /^utf-?16$/i.test(label) && bytes[0] === 0xfe && bytes[1] === 0xff
    return new TextDecoder(isBigEndian ? 'utf-16be' : label).decode(bytes)
  },
  encode(text, label, { addBOM = /^utf-?16$/i.test(label) } = {}) {
    const decoder = new TextDecoder(label)
    if (decoder.encoding.startsWith('utf-16'))
      return encodeUtf16(addBOM ? `\ufeff${text}` : text, decoder.encoding === 'utf-16le')
    const table = tableOf(decoder)
    return Uint8Array.from(Array.from(text).flatMap((character) => table.get(character) ?? [0x3f]))
  },
}
