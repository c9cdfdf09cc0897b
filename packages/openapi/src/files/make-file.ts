import { ascii, type Bytes } from './bytes.ts'
import { docx, gzip, mp3, pdf, tar, TEXT, wav, xlsx, zip } from './documents.ts'
import { bmp, gif, icon, jpeg, png, svg, tiff, webp } from './images.ts'

const text = (content: string) => (): Bytes => ascii(content)

const MAKERS: [type: RegExp, make: () => Bytes][] = [
  [/\/(?:x-|a)?png$/, png],
  [/\/p?jpe?g$/, jpeg],
  [/\/gif$/, gif],
  [/\/webp$/, webp],
  [/[/-]bmp$/, bmp],
  [/\/tiff$/, tiff],
  [/[-.]icon$/, icon],
  [/\/svg/, svg],
  [/[/-]pdf$/, pdf],
  [/spreadsheetml\.sheet$/, xlsx],
  [/wordprocessingml\.document$/, docx],
  [/[/+-]zip(?:-compressed)?$/, zip],
  [/[/+-]gzip$/, gzip],
  [/[/-]tar$/, tar],
  [/[/.-]wave?$/, wav],
  [/^audio\/(?:mpeg|mp3)$/, mp3],
  [/[/+]json$/, text('{}')],
  [/[/+]xml$/, text(`<?xml version="1.0" encoding="UTF-8"?><text>${TEXT}</text>`)],
  [/\/csv$/, text(`id,name\r\n1,${TEXT}\r\n`)],
  [/\/html$/, text(`<!doctype html><title>${TEXT}</title><p>${TEXT}</p>`)],
  [/\/(?:css|javascript)$/, text(`/* ${TEXT} */\n`)],
  [/^text\/|octet-stream$|[/-](?:binary|download)$/, text(`${TEXT}\n`)],
]

/** A small valid file of a media type, if it is one that we can write. */
export function makeFile(type: string): Uint8Array | undefined {
  const make = MAKERS.find(([pattern]) => pattern.test(type))?.[1]
  return make && Uint8Array.from(make())
}
