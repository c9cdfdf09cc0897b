export interface SourcePosition {
  /** From 1. */
  line: number
  /** From 0. */
  column: number
}

const CONTEXT_LINES = 2
const MAX_WIDTH = 160

/** The lines around a position, with a caret under it. */
export function codeFrame(source: string, { line, column }: SourcePosition): string {
  const first = Math.max(1, line - CONTEXT_LINES)
  const lines = source.split(/\r\n|\r|\n/).slice(first - 1, line + CONTEXT_LINES)
  const gutter = String(first + lines.length - 1).length
  const skip = column < MAX_WIDTH ? 0 : column - MAX_WIDTH / 2
  return lines
    .flatMap((text, index) => {
      const isFaulty = first + index === line
      const shown = text.slice(skip, skip + MAX_WIDTH).replaceAll('\t', ' ')
      const row = `${isFaulty ? '>' : ' '} ${String(first + index).padStart(gutter)} | ${shown}`.trimEnd()
      return isFaulty ? [row, `  ${' '.repeat(gutter)} | ${' '.repeat(column - skip)}^`] : [row]
    })
    .join('\n')
}

export function positionAt(source: string, offset: number): SourcePosition {
  const lines = source.slice(0, Math.max(0, offset)).split(/\r\n|\r|\n/)
  return { line: lines.length, column: lines.at(-1)!.length }
}
