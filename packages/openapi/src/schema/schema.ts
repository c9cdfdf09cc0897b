/** JSON Schema 2020-12. `hidden` lists the fields that must not be made, and `refName` is what the document calls a `$ref`'s target. */
export type Schema = Record<string, any>

/** Gives what a `$ref` points to. */
export type Resolve = (ref: string) => Schema | boolean

export function isRecord(value: unknown): value is Record<string, any> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** `\A` and `\Z`, which Django and Rails write, would be letters in JavaScript. */
export function withPlainAnchors(pattern: string): string {
  return pattern.replace(/\\(.)/g, (escape, letter) =>
    letter === 'A' ? '^' : /z/i.test(letter) ? '$' : escape,
  )
}

/** Documents hold patterns for other languages, and ones that are not valid with the `u` flag. */
export function toRegExp(written: string): RegExp {
  const pattern = withPlainAnchors(written)
  try {
    return new RegExp(pattern, 'u')
  } catch {
    return new RegExp(pattern)
  }
}

/** The schemas that one part of an object gives for a field. */
export function schemasOfField(part: Schema, name: string): (Schema | boolean)[] {
  const { properties, patternProperties, additionalProperties } = part
  const found: (Schema | boolean)[] = properties && Object.hasOwn(properties, name) ? [properties[name]] : []
  for (const pattern in patternProperties)
    if (toRegExp(pattern).test(name)) found.push(patternProperties[pattern])
  return found.length > 0 || additionalProperties === undefined ? found : [additionalProperties]
}

/** The same text for equal values, whatever the order of their fields. */
export function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) =>
    isRecord(each) ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1))) : each,
  )
}
