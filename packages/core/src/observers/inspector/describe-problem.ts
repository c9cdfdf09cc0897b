import { hashText } from '../../base/hash-text.ts'
import type { Problem } from '../../base/problems.ts'
import type { ProblemInfo } from '../../model/api-types.ts'

const MAX_PLACES = 20
const MAX_NAME = 260

/** A file's name may hold spaces, so each possible start is tried, the longest first. */
function placesIn(message: string, isFile: (name: string) => boolean): string[] {
  const places = new Set<string>()
  for (const { 0: ending, 1: extension, index } of message.matchAll(/(\.[a-z]\w*)(?::\d+){0,2}/gi)) {
    const before = message.slice(Math.max(0, index - MAX_NAME), index)
    const name = [...before.matchAll(/(?<![^\s("'`])(?=\S)/g)]
      .map((start) => before.slice(start.index) + extension)
      .find(isFile)
    if (name) places.add(name + ending.slice(extension!.length))
    if (places.size === MAX_PLACES) break
  }
  return [...places]
}

export function problemInfoOf(problem: Problem, isLoaded: (name: string) => boolean): ProblemInfo {
  const { file, message } = problem
  const places = placesIn(message, (name) => name === file || isLoaded(name))
  return { id: hashText(`${file}\n${message}`), ...problem, places }
}
