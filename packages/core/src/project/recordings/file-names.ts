import { canonicalText } from '../../engine/url/request-path.ts'
import type { RecordedRequest } from '../../model/record-options.ts'
import { withoutStandIns } from '../../observers/secrets/stand-in.ts'

const DIGEST_LENGTH = 12
const DIGEST = '[0-9a-f]'.repeat(DIGEST_LENGTH)

/** Hides the files that `fileStem` names, and leaves the user's own in that folder to git. */
export const GITIGNORE = `# Recordings by Mockdock. To commit them, set record.gitignore to false and delete this file.
/*-*.${DIGEST}.json
/*-*.${DIGEST}-[0-9]*.json
/.????????-????-????-????-????????????.tmp
/.gitignore
`

/** A name that people can read and every file system accepts, for a masked request. The digest makes it unique. */
export function fileStem({ method, pathname }: RecordedRequest, digest: string): string {
  const words = canonicalText(withoutStandIns(pathname))
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ['root']
  const slug = Array.from(words.join('-')).slice(0, 48).join('')
  return `${method.toLowerCase().replace(/[^a-z]/g, '')}-${slug}.${digest.slice(0, DIGEST_LENGTH)}`
}
