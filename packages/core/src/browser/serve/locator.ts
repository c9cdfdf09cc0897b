import { messageOf } from '../../base/show-value.ts'
import type { SourceLocator } from '../../model/locator.ts'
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
