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
  // It scans in place, since `split` would take as long as all the rest.
  for (let start = 0, end = 0; start < search.length; start = end + 1) {
    end = search.indexOf('&', start)
    if (end === -1) end = search.length
    if (end === start) continue
    let split = start
    while (split < end && search[split] !== '=') split++
    let name = search.slice(start, split)
    let value = search.slice(split + 1, end)
    if (isEncoded) {
      name = decodeField(name)
      value = decodeField(value)
    }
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
