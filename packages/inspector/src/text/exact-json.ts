import { parse } from 'lossless-json'

const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown }

/** A long number stays as its digits, which `JSON.stringify` writes back unchanged. */
export function parseExactly<Value>(text: string): Value {
  if (!rawJSON || !/[\d.]{16}/.test(text)) return JSON.parse(text)
  return JSON.parse(text, (_key, value: unknown, context?: { source?: string }) =>
    typeof value === 'number' &&
    context?.source &&
    context.source !== String(value) &&
    context.source.length > 15
      ? rawJSON(context.source)
      : value,
  )
}

export interface JsonFault {
  offset: number
  line: number
  column: number
  reason: string
}

/** Browsers word their errors differently, and some give no position. */
export function jsonFaultIn(text: string): JsonFault | undefined {
  try {
    JSON.parse(text)
    return undefined
  } catch (native) {
    let { message } = native as Error
    try {
      parse(text, null, { onDuplicateKey: () => undefined })
    } catch (error) {
      ;({ message } = error as Error)
    }
    const [, reason = message, position = '0'] = /^(.*) at position (\d+)/s.exec(message) ?? []
    const lines = text.slice(0, Number(position)).split('\n')
    return { offset: Number(position), line: lines.length, column: lines.at(-1)!.length + 1, reason }
  }
}
