export type Query = Record<string, string | string[]>

/** Undoes percent-escapes. One that is malformed stays as it is, and bytes that are not UTF-8 become U+FFFD. */
export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return new URLSearchParams(`v=${text.replace(/[+&]/g, encodeURIComponent)}`).get('v')!
  }
}

const decodeField = (text: string): string => percentDecode(text.replaceAll('+', ' '))

/** A query string as an object, in which a repeated key is a list. */
export function parseQuery(search: string): Query {
  const query: Query = {}
  if (search === '') return query
  const isEncoded = search.includes('%') || search.includes('+')
  for (const pair of search.split('&')) {
    if (pair === '') continue
    const split = pair.indexOf('=')
    let name = split === -1 ? pair : pair.slice(0, split)
    let value = split === -1 ? '' : pair.slice(split + 1)
    if (isEncoded) [name, value] = [decodeField(name), decodeField(value)]
    const earlier = Object.hasOwn(query, name) ? query[name] : undefined
    if (Array.isArray(earlier)) earlier.push(value)
    else if (earlier !== undefined) query[name] = [earlier, value]
    // An assignment would set the prototype.
    else if (name === '__proto__')
      Object.defineProperty(query, name, { value, writable: true, enumerable: true, configurable: true })
    else query[name] = value
  }
  return query
}
