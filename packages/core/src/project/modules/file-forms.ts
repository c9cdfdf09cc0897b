/** What an import makes of a file, other than its code or data. It ends the module's id, as in `a.csv?raw`. */
export const FORMS = ['raw', 'url', 'empty'] as const
export type Form = (typeof FORMS)[number]

/** It ends the id of the module that holds what a plugin has loaded. */
export const LOADED = '?loaded'

const ASSET =
  /\.(?:a?png|bmp|jpe?g|jfif|pjpeg|pjp|gif|svg|ico|cur|webp|avif|jxl|tiff?|mp4|webm|ogg|mp3|wav|flac|aac|opus|mov|m4a|vtt|woff2?|eot|[ot]tf|webmanifest|pdf)$/i
const STYLESHEET = /\.(?:css|less|s[ac]ss|styl|stylus|pcss|postcss|sss)$/i
const KNOWN_PARAMETERS = new Set(['raw', 'url', 'inline', 'no-inline', 'import', 't', 'v'])

/** `query` keeps its `?`. */
export function splitQuery(specifier: string): [path: string, query: string] {
  // The question mark in Windows' `\\?\C:\` starts no query.
  const start = specifier.search(/\?[^\\]*$/)
  return start === -1 ? [specifier, ''] : [specifier.slice(0, start), specifier.slice(start)]
}

/** False for a query that only a plugin of the host could answer, such as `?worker`. */
export function isKnownQuery(query: string): boolean {
  return [...new URLSearchParams(query).keys()].every((name) => KNOWN_PARAMETERS.has(name))
}

export function formFor(file: string, query = ''): Form | undefined {
  const parameters = new URLSearchParams(query)
  if (parameters.has('raw')) return 'raw'
  if (parameters.has('url')) return 'url'
  if (STYLESHEET.test(file)) return parameters.has('inline') ? 'raw' : 'empty'
  return ASSET.test(file) || parameters.has('inline') || parameters.has('no-inline') ? 'url' : undefined
}

export function formOf(id: string): Form | undefined {
  return FORMS.find((form) => id.endsWith(`?${form}`))
}

/** The file that a module is made from. */
export function fileOf(id: string): string {
  return formOf(id) ? id.slice(0, id.lastIndexOf('?')) : id
}
