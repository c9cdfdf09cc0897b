import { messageOf } from '@mockdock/core/modules/base/show-value'
import type { SourceLocator } from '@mockdock/core/modules/model/locator'
import type { PageFile } from './site.ts'

/** The code is minified, so a throw is placed at its mock. */
export function pageLocator(files: readonly PageFile[]): SourceLocator {
  return {
    nameOf: (file) => file,
    placeOf({ file, position }) {
      const line = files.find(({ name }) => name === file)?.lines[position]
      if (typeof line === 'string') return line
      return line ? `${file}:${line}` : file
    },
    explain: (error, fallback) => `${fallback}: ${messageOf(error)}`,
  }
}
