import JSON5 from 'json5'
import { boxedAt } from '../../base/json/digits.ts'
import { endOfMatch, skipSpace, skipValue } from '../../base/json/tokens.ts'
import { Chunk } from './chunks.ts'

/** A value with the text that spells it. */
export interface Piece {
  readonly value: unknown
  readonly text: string
  /** For an object, once it has been asked for. */
  parts?: Parts | undefined
  /** For a list, once it has been asked for: all that lies between its brackets. */
  blocks?: readonly Block[] | undefined
  /** The same text, as it is written. */
  chunks?: readonly Chunk[] | undefined
}

/** Some items of a list, with their comments. A change reads and encodes only the blocks that it touches. */
export interface Block {
  readonly count: number
  readonly chunk: Chunk
}

/** An item or a member, with the spaces and comments around it. */
export interface Entry extends Piece {
  /** What comes before it. */
  readonly lead: string
  /** A member's name, and all that spells it up to the value. */
  readonly name: string
  readonly label: string
  /** What lies between the value and its comma. */
  readonly gap: string
  /** The comments that end its line. */
  readonly trail: string
}

export interface Parts {
  readonly entries: readonly Entry[]
  readonly hasLastComma: boolean
  /** What lies before the closing bracket. */
  readonly tail: string
}

const BLOCK_LENGTH = 64 * 1024

const LINE_END_COMMENTS = /(?:[ \t]*\/\*(?:(?!\*\/).)*\*\/)*(?:[ \t]*\/\/.*|(?=[ \t]*[\r\n]))/y

/** The items of a list, or the members of an object. */
export function split({ value: holder, text }: Piece): Parts {
  const entries: Entry[] = []
  let hasLastComma = false
  let position = 1
  for (let start; (start = skipSpace(text, position)) < text.length - 1;) {
    let name = ''
    let from = start
    if (!Array.isArray(holder)) {
      const nameEnd = skipValue(text, start)
      name = Object.keys(JSON5.parse(`{${text.slice(start, nameEnd)}:0}`))[0]!
      from = skipSpace(text, skipSpace(text, nameEnd) + 1)
    }
    // Finding a list's end is most of the work of finding its blocks.
    const blocks = text[from] === '[' ? blocksOf(text, from) : undefined
    const to = blocks?.reduce((sum, { chunk }) => sum + chunk.text.length, from + 2) ?? skipValue(text, from)
    const comma = skipSpace(text, to)
    hasLastComma = text[comma] === ','
    const rest = hasLastComma ? comma + 1 : to
    const end = endOfMatch(LINE_END_COMMENTS, text, rest)
    entries.push({
      value: boxedAt(holder as object, Array.isArray(holder) ? entries.length : name),
      text: text.slice(from, to),
      blocks,
      lead: text.slice(position, start),
      name,
      label: text.slice(start, from),
      gap: hasLastComma ? text.slice(to, comma) : '',
      trail: text.slice(rest, end),
    })
    position = end
  }
  return { entries, hasLastComma, tail: text.slice(position, -1) }
}

/** Calls `visit` with where `split` would begin each item of the list at `open`. Returns where the list closes. */
function walkItems(text: string, open: number, visit: (bound: number) => void): number {
  let position = open + 1
  let start: number
  while ((start = skipSpace(text, position)) < text.length - 1 && text[start] !== ']') {
    visit(position)
    const end = skipValue(text, start)
    const comma = skipSpace(text, end)
    position = endOfMatch(LINE_END_COMMENTS, text, text[comma] === ',' ? comma + 1 : end)
  }
  return Math.min(start, text.length - 1)
}

export function boundsOf(text: string): number[] {
  const bounds: number[] = []
  walkItems(text, 0, (bound) => bounds.push(bound))
  return bounds
}

export function blocksOf(text: string, open = 0): Block[] {
  const blocks: Block[] = []
  let from = open + 1
  let count = 0
  const cut = (to: number): void => {
    blocks.push({ count, chunk: new Chunk(text.slice(from, to)) })
    from = to
    count = 0
  }
  const close = walkItems(text, open, (bound) => {
    // A short rest stays with the last block, or each edit would chip off a smaller one.
    if (bound - from >= BLOCK_LENGTH && text.length - bound >= BLOCK_LENGTH / 2) cut(bound)
    count++
  })
  cut(close)
  return blocks
}
