import { TRAITS, type WithTraits } from '../../model/traits.ts'

/** A mock file's text and the mocks that it exports, valid or not. */
export interface WrittenMocks {
  source: string
  definitions: readonly object[]
}

const INSIDE_URL = /[\w/:]/
const END_OF_URL = /["'`]|\s*(?:[,}]|:?\s*$)/my

function lineAt(source: string, offset: number): number {
  let line = 1
  for (let at = source.indexOf('\n'); at !== -1 && at < offset; at = source.indexOf('\n', at + 1)) line++
  return line
}

/** The line of a text's nth mention, counted from 0, or of its last. */
export function lineOfMention(source: string, text: string, nth: number): number | undefined {
  if (text === '') return undefined
  let found: number | undefined
  let count = 0
  for (let at = source.indexOf(text); at !== -1; at = source.indexOf(text, at + 1)) {
    END_OF_URL.lastIndex = at + text.length
    if (INSIDE_URL.test(source.charAt(at - 1)) || !END_OF_URL.test(source)) continue
    found = at
    if (count++ === nth) break
  }
  return found === undefined ? undefined : lineAt(source, found)
}

interface Mention {
  url: string
  nth: number
  /** `null` if the url is nowhere in the text. */
  line?: number | null
}

/** Finds a file's mocks by their urls: the nth mock with a url is at that url's nth mention. */
export class Mentions {
  readonly #written: WrittenMocks
  /** As far as anyone has asked. */
  readonly #byPosition: Mention[] = []
  readonly #byWriting = new Map<object, Mention>()
  readonly #counts = new Map<string, number>()

  constructor(written: WrittenMocks) {
    this.#written = written
  }

  lineOf(position: number): number | undefined {
    for (const definition of this.#written.definitions.slice(this.#byPosition.length, position + 1))
      this.#byPosition.push(this.#mentionOf(definition))
    const mention = this.#byPosition[position]!
    if (mention.line === undefined) mention.line = this.#search(mention)
    return mention.line ?? undefined
  }

  #mentionOf(definition: WithTraits<{ url?: unknown }>): Mention {
    const traits = definition[TRAITS]
    // The mocks that one resource or operation became share their traits, and count as one mention.
    const writing = traits?.writtenAs ? traits : definition
    if (!this.#byWriting.has(writing)) {
      const url = traits?.writtenAs || String(definition.url)
      const nth = this.#counts.get(url) ?? 0
      this.#counts.set(url, nth + 1)
      this.#byWriting.set(writing, { url, nth })
    }
    return this.#byWriting.get(writing)!
  }

  #search({ url, nth }: Mention): number | null {
    // `createDefineMock` may have put a prefix before what was written.
    const spellings = new Set([
      url,
      JSON.stringify(url).slice(1, -1),
      ...[...url.matchAll(/(?!^)\//g)].map(({ index }) => url.slice(index)),
    ])
    for (const spelling of spellings) {
      const line = lineOfMention(this.#written.source, spelling, nth)
      if (line !== undefined) return line
    }
    return null
  }
}
