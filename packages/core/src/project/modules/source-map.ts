import { SourceMap } from 'node:module'
import type { SourcePosition } from '../../base/code-frame.ts'
import { onceForEach } from '../../base/once-for-each.ts'

interface Mapped {
  /** As JSON. */
  readonly map?: string | undefined
}

// Each of a file's mocks may ask for its line.
const parsedMapOf = onceForEach(({ map }: Mapped) => (map ? new SourceMap(JSON.parse(map)) : undefined))

/** Where a position in compiled code lies in its source. */
export function originalPosition(
  compiled: Mapped,
  { line, column }: SourcePosition,
): SourcePosition | undefined {
  const entry = parsedMapOf(compiled)?.findEntry(line - 1, column)
  return entry && 'originalLine' in entry
    ? { line: entry.originalLine + 1, column: entry.originalColumn }
    : undefined
}
