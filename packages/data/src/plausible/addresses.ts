import { keyOf } from './words.ts'

// Each list has the same three places in the same order, so the fields of one row agree.
const REGIONS = ['Lisboa', 'Osaka', 'Ontario']

export const ADDRESS_TEXTS: [RegExp, string[]][] = [
  [/\b(?:city|town|locality|location|place|origin|destination)$/, ['Lisbon', 'Osaka', 'Toronto']],
  [/\b(?:province|prefecture|administrative area)$/, REGIONS],
  [/\bcountry(?: code)?$/, ['PT', 'JP', 'CA']],
  [/\bcountry name$/, ['Portugal', 'Japan', 'Canada']],
  [/\b(?:(?:street|address)(?: ?1)?|line ?1)$/, ['12 Harbour Road', '3 Station Street', '480 Maple Avenue']],
  [/\b(?:street|address|line) ?[23]$/, ['Floor 2', 'Unit 14', 'Suite 300']],
  [/\b(?:zip|postal|post)(?: ?code)?$/, ['1100-148', '530-0001', 'M5V 2T6']],
]

export const ADDRESS_NUMBERS: [RegExp, number[]][] = [
  [/\blat(?:itude)?$/, [38.72, 34.69, 43.65]],
  [/\b(?:lng|lon|longitude)$/, [-9.14, 135.5, -79.38]],
]

/** A `state` is a place beside a `city`, as a `billingState` is beside a `billingCity`. Elsewhere it is a status. */
export function regionsFor(words: string, siblings: readonly string[] = []): string[] | undefined {
  const prefix = /^(.*)\b(?:state|region)$/.exec(words)?.[1]
  if (prefix === undefined) return undefined
  const parts = ['city', 'zip', 'zipcode', 'postalcode', 'postcode'].map((part) => keyOf(prefix) + part)
  return siblings.some((name) => parts.includes(keyOf(name))) ? REGIONS : undefined
}
