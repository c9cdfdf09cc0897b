import samples from './samples.js'

const SAMPLES: [type: RegExp, extension: string][] = [
  [/\/(?:x-|a)?png$/, 'png'],
  [/\/p?jpe?g$/, 'jpg'],
  [/\/gif$/, 'gif'],
  [/\/webp$/, 'webp'],
  [/[/-]bmp$/, 'bmp'],
  [/\/tiff$/, 'tiff'],
  [/[-.]icon$/, 'ico'],
  [/\/svg/, 'svg'],
  [/[/-]pdf$/, 'pdf'],
  [/spreadsheetml\.sheet$/, 'xlsx'],
  [/wordprocessingml\.document$/, 'docx'],
  [/[/+-]zip(?:-compressed)?$/, 'zip'],
  [/[/+-]gzip$/, 'gz'],
  [/[/-]tar$/, 'tar'],
  [/[/.-]wave?$/, 'wav'],
  [/^audio\/(?:mpeg|mp3)$/, 'mp3'],
]

const TEXTS: [type: RegExp, text: string][] = [
  [/[/+]json$/, '{}'],
  [/[/+]xml$/, '<?xml version="1.0" encoding="UTF-8"?><text>Example</text>'],
  [/\/csv$/, 'id,name\r\n1,Example\r\n'],
  [/\/html$/, '<!doctype html><title>Example</title><p>Example</p>'],
  [/\/(?:css|javascript)$/, '/* Example */\n'],
  [/^text\/|octet-stream$|[/-](?:binary|download)$/, 'Example\n'],
]

/** A small valid file of a media type, if it is one that we have. */
export function makeFile(type: string): string | Uint8Array | undefined {
  const extension = SAMPLES.find(([pattern]) => pattern.test(type))?.[1]
  if (!extension) return TEXTS.find(([pattern]) => pattern.test(type))?.[1]
  return Uint8Array.from(atob(samples[extension]!), (character) => character.charCodeAt(0))
}
