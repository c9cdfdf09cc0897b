import type { Document } from './document.ts'
import { bareType, isJsonType, type Media } from './operation-model.ts'
import { outlineOf } from './outline.ts'

/** A response in one type that can be sent. */
export interface Offer {
  type: string
  media: Media
  /** Its body is a file's bytes, not data. */
  isFile: boolean
}

const FILE_TYPE =
  /^(?:image|audio|video|font)\/|[/+-](?:pdf|g?zip|zip-compressed|tar|octet-stream|msword)$|\/vnd\.(?:openxmlformats|ms-(?:excel|powerpoint))/

function isFile(document: Document, type: string, { schema }: Media): boolean {
  const outline = outlineOf(document, schema)
  if (outline.isBinary) return true
  // springdoc writes a `byte[]` as `format: byte` under `*/*`, and sends the bytes as they are.
  if (type === '*/*') return outline.parts.some(({ format }) => format === 'byte')
  const isData = outline.names.length > 0 || (outline.allows('array') && outline.item.names.length > 0)
  return FILE_TYPE.test(type) && !(isData && type.endsWith('octet-stream'))
}

/** `image/*` cannot be sent as it is. */
function concreteTypes(type: string, asFile: boolean): string[] {
  if (!bareType(type).includes('*')) return [type]
  if (type.startsWith('text/')) return ['text/plain']
  if (type.startsWith('image/')) return ['image/png', 'image/jpeg']
  if (type.startsWith('audio/')) return ['audio/mpeg', 'audio/wav']
  if (!/^(?:\*|application)\//.test(type)) return ['application/octet-stream']
  return asFile
    ? ['application/octet-stream', 'image/png', 'image/jpeg', 'application/pdf']
    : ['application/json']
}

/** The types in which a response can be sent. */
export function offersOf(document: Document, content: ReadonlyMap<string, Media>): Offer[] {
  const offers = [...content].flatMap(([written, media]) => {
    const asFile = isFile(document, bareType(written), media)
    return concreteTypes(written, asFile).map((type) => ({ type, media, isFile: asFile }))
  })
  // Generators add their default JSON beside a download's real type, with the same schema.
  const fileSchemas = offers
    .filter((offer) => offer.isFile && !isJsonType(offer.type))
    .map(({ media }) => JSON.stringify(media.schema))
  const isStray = ({ type, media }: Offer): boolean =>
    isJsonType(type) &&
    fileSchemas.length > 0 &&
    (outlineOf(document, media.schema).isBinary ||
      (media.schema !== undefined &&
        !media.example &&
        media.examples.size === 0 &&
        !outlineOf(document, media.schema).allows('array') &&
        outlineOf(document, media.schema).names.length === 0 &&
        fileSchemas.includes(JSON.stringify(media.schema))))
  return offers.filter((offer) => !isStray(offer))
}

/** The file that an example spells out, as opposed to words such as `(binary)`. */
export function fileInExample(type: string, example: unknown): string | Uint8Array | undefined {
  if (typeof example !== 'string') return undefined
  if (
    !FILE_TYPE.test(type) ||
    type.endsWith('octet-stream') ||
    /^(?:<svg|<\?xml|%PDF-[^]*%%EOF)/.test(example.trim())
  )
    return example
  const base64 = /^(?:data:[^,]*;base64,)?([\w+/]{40,}={0,2})$/.exec(example.replace(/[\r\n]/g, ''))?.[1]
  try {
    return base64 ? Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)) : undefined
  } catch {
    return undefined
  }
}
