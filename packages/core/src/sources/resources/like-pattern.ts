const IS_PATTERN = /^\^|.\$$|.\|.|\\.|.\.\*|\.\*./s

/** Splits at each `mark` that is not escaped. */
const splitAt = (text: string, mark: string): string[] => text.split(new RegExp(`(?<!\\\\)${mark}`))

function matchesInOrder(steps: RegExp[], text: string): boolean {
  let position = 0
  return steps.every((step) => {
    step.lastIndex = position
    const isFound = step.test(text)
    position = step.lastIndex
    return isFound
  })
}

/**
 * json-server 0.17 reads `_like` as a regular expression. This takes those with anchors, escapes, `|` and `.*`.
 * Groups and other repeats are left out, since with them one query could stall the server.
 */
export function likePattern(written: string): ((text: string) => boolean) | undefined {
  if (!IS_PATTERN.test(written) || /[*+?{(]/.test(written.replace(/\\.|\.\*/gs, ''))) return undefined
  try {
    const choices = splitAt(written, '\\|').map((choice) =>
      splitAt(choice, '\\.\\*').map((step) => new RegExp(step, 'gi')),
    )
    return (text) => choices.some((steps) => matchesInOrder(steps, text))
  } catch {
    return undefined
  }
}
