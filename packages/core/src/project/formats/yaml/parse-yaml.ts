import { positionAt } from '../../../base/code-frame.ts'
import { SourceError } from '../../../base/source-error.ts'
import { Composer } from './compose.ts'
import { readEvents } from './events.ts'
import type { Fail } from './library.ts'

/** Several documents in one file are a list. An empty file is `undefined`. */
export function parseYaml(source: string, file: string): unknown {
  const failIn =
    (text: string): Fail =>
    (message, offset) => {
      const position = offset === undefined ? undefined : positionAt(text, offset)
      throw new SourceError(message, file, text, position)
    }
  const parsed = readEvents(source, failIn)
  const present = new Composer(parsed, failIn(parsed.text)).documents().filter((value) => value !== null)
  return present.length > 1 ? present.flat() : present[0]
}
