import { percentDecode } from '@mockdock/core/modules/base/query'

type Query = Record<string, string | string[]>

export const escape: (text: string) => string = encodeURIComponent

export const unescape = percentDecode

export function parse(text: unknown, separator?: string | null, equals?: string | null): Query {
  const query = Object.create(null) as Query
  if (typeof text !== 'string') return query
  for (const pair of text.split(separator || '&').filter(Boolean)) {
    const [name, ...rest] = pair.split(equals || '=')
    const [key, value] = [name!, rest.join(equals || '=')].map((part) => unescape(part.replaceAll('+', ' ')))
    query[key!] = key! in query ? [query[key!]!, value!].flat() : value!
  }
  return query
}

function textOf(value: unknown): string {
  return Number.isFinite(value) || /^(?:string|boolean|bigint)$/.test(typeof value) ? String(value) : ''
}

export function stringify(query?: object | null, separator?: string | null, equals?: string | null): string {
  return Object.entries(query ?? {})
    .flatMap(([key, values]) =>
      [values].flat().map((value) => escape(key) + (equals || '=') + escape(textOf(value))),
    )
    .join(separator || '&')
}

export { parse as decode, stringify as encode }
export default { escape, unescape, parse, stringify, decode: parse, encode: stringify }
