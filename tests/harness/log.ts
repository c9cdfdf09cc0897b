import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { stripVTControlCharacters } from 'node:util'
import { waitFor } from './wait-for.ts'

type Pattern = string | RegExp

interface Entry {
  text: string
  /** A warning or an error. */
  isProblem: boolean
  seen: boolean
}

/** A server's output, cut into entries: a `[mockdock]` line and the stack or code frame under it. */
export class Log {
  text = ''
  readonly #entries: Entry[] = []

  read(stream: Readable, name: 'stdout' | 'stderr'): void {
    let entry: Entry | undefined
    createInterface({ input: stream }).on('line', (raw) => {
      const line = stripVTControlCharacters(raw)
      this.text += `${line}\n`
      if (!line.trim()) return
      // Rspack and webpack write every level to stderr, and mark the harmless ones.
      const isProblem = name === 'stderr' && !line.startsWith('<i>')
      if (entry?.isProblem === isProblem && isProblem && !line.includes('[mockdock]'))
        entry.text += `\n${line}`
      else this.#entries.push((entry = { text: line, isProblem, seen: false }))
    })
  }

  /** Waits for an entry that matches every pattern and that no earlier wait has claimed. */
  async waitFor(...patterns: Pattern[]): Promise<string> {
    const entry = await waitFor(`a log entry with ${patterns.join(' and ')}`, () =>
      this.#entries.find(({ text, seen }) => !seen && patterns.every((pattern) => matches(text, pattern))),
    )
    entry.seen = true
    return entry.text
  }

  /** The warnings and errors that nothing has waited for. Each is returned once. */
  takeStrayProblems(tolerated: Pattern[]): string[] {
    const strays = this.#entries.filter(
      ({ text, isProblem, seen }) =>
        isProblem && !seen && !tolerated.some((pattern) => matches(text, pattern)),
    )
    for (const entry of strays) entry.seen = true
    return strays.map((entry) => entry.text)
  }
}

function matches(text: string, pattern: Pattern): boolean {
  return typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text)
}
