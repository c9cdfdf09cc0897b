export type BodyKind = 'json' | 'form' | 'text' | 'multipart' | 'binary'

/** A `Content-Type` without its parameters, in lower case. */
export function mediaTypeOf(contentType = ''): string {
  return contentType.split(';', 1)[0]!.trim().toLowerCase()
}

export function charsetOf(contentType = ''): string | undefined {
  return /;\s*charset="?([^\s;"]+)/i.exec(contentType)?.[1]
}

export function bodyKindOf(contentType: string | undefined): BodyKind {
  if (contentType === 'application/json') return 'json'
  const type = mediaTypeOf(contentType)
  if (/[/+]json$/.test(type)) return 'json'
  if (type === 'application/x-www-form-urlencoded') return 'form'
  if (type === 'multipart/form-data') return 'multipart'
  if (/^text\/|[/+](?:xml|yaml|graphql|javascript|x-ndjson)$/.test(type)) return 'text'
  return 'binary'
}
