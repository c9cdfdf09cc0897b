import type { Eventually } from '../base/eventually.ts'

const known = new Map<string, string>()

async function findType(type: string): Promise<string> {
  const { contentType, lookup } = await import('mime-types')
  const isMediaType = /^(?:application|audio|font|image|message|model|multipart|text|video)\/[^/]+$/i.test(
    type,
  )
  // The table of types lacks these.
  if (!isMediaType && /(?:^|\.)ndjson$/i.test(type)) return 'application/x-ndjson'
  if (!isMediaType && /(?:^|\.)jsonl$/i.test(type)) return 'application/jsonl'
  return contentType(isMediaType ? type : lookup(type) || type) || 'application/octet-stream'
}

/** The table of all types is loaded only if it is needed. */
export function lookUpType(type: string): Eventually<string> {
  return known.get(type) ?? findType(type).then((found) => known.set(type, found).get(type)!)
}
