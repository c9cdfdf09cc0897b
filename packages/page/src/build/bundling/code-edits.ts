export interface Edit {
  start: number
  end: number
  text: string
}

/** The edits must not overlap. */
export function applyEdits(code: string, edits: readonly Edit[]): string {
  let edited = ''
  let done = 0
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    edited += code.slice(done, start) + text
    done = end
  }
  return edited + code.slice(done)
}
