import { SourceMap } from 'node:module'
import type { SourcePosition } from '../../base/code-frame.ts'

/** Where a position in compiled code lies in its source. `map` is JSON. */
export function originalPosition(
  map: string | undefined,
  { line, column }: SourcePosition,
): SourcePosition | undefined {
  const entry = map && new SourceMap(JSON.parse(map)).findEntry(line - 1, column)
  return entry && 'originalLine' in entry
    ? { line: entry.originalLine + 1, column: entry.originalColumn }
    : undefined
}
