import { parse, stringify } from 'devalue'
import { LongDecimal, notesOf, setDigits } from '@mockdock/core/modules/base/json/digits'

type Noted = [fields: object, notes: [key: string, digits: string][]]

/** Keeps dates, maps, sets, bytes, shared objects and long numbers. Throws on a function or another class. */
export function valueText(value: unknown): string {
  return stringify(value, {
    Decimal: (each) => each instanceof LongDecimal && each.digits,
    Bytes: (each) => each instanceof Uint8Array && each.constructor !== Uint8Array && [new Uint8Array(each)],
    Noted(each: unknown) {
      const notes = typeof each === 'object' && each && notesOf(each)
      return notes && [Array.isArray(each) ? [...each] : Object.fromEntries(Object.entries(each)), notes]
    },
  })
}

export function parseValue(text: string, bytesFrom: (bytes: Uint8Array) => Uint8Array): unknown {
  return parse(text, {
    Decimal: (digits: string) => new LongDecimal(digits),
    Bytes: ([bytes]: [Uint8Array]) => bytesFrom(bytes),
    Noted([fields, notes]: Noted) {
      for (const [key, digits] of notes) setDigits(fields, key, digits)
      return fields
    },
  })
}
