import { canonicalText } from '../../engine/url/request-path.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { sha256 } from '../../node/sha256.ts'
import { requestText } from '../../observers/recording/request-text.ts'

export function requestKey(...given: Parameters<typeof requestText>): string {
  return sha256(requestText(...given))
}

/** A name that people can read and every file system accepts. The digest is what makes it unique. */
export function fileStem({ method, pathname }: RecordedRequest, key: string): string {
  const words = canonicalText(pathname)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ['root']
  const slug = Array.from(words.join('-')).slice(0, 48).join('')
  return `${method.toLowerCase().replace(/[^a-z]/g, '')}-${slug}.${key.slice(0, 12)}`
}
