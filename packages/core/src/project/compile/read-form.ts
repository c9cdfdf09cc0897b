import { readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import type * as MimeTypes from 'mime-types'
import { SourceError } from '../../base/source-error.ts'
import { decodeText } from '../formats/decode-text.ts'
import type { Form } from '../modules/file-forms.ts'

const MAX_ASSET_MB = 20

/** A `data:` URL needs no server, so it is the same on every host, under any base and from any origin. */
function addressOf(file: string): string {
  if (statSync(file).size > MAX_ASSET_MB * 1024 * 1024) {
    throw new SourceError(
      `an imported asset may have ${MAX_ASSET_MB} MB at most. Serve it as a file route, and use that route's address.`,
      file,
    )
  }
  const { lookup } = createRequire(import.meta.url)('mime-types') as typeof MimeTypes
  return `data:${lookup(file) || 'application/octet-stream'};base64,${readFileSync(file, 'base64')}`
}

/** The text of a file in that form. */
export function readForm(file: string, form: Form): string {
  if (form === 'raw') return decodeText(readFileSync(file), file)
  return form === 'url' ? addressOf(file) : ''
}
