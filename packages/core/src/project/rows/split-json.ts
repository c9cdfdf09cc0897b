import JSON5 from 'json5'
import { boxedAt } from '../../base/json/digits.ts'
import { endOfMatch, skipSpace, skipValue } from '../../base/json/tokens.ts'

/** A value with the text that spells it. */
export interface Piece {
  readonly value: unknown
  readonly text: string
  /** For an object, once it has been asked for. */
  parts?: Parts | undefined
  /** For a list, once it has been asked for: where the text of each item begins, comments included. */
  bounds?: number[] | undefined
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
    const to = skipValue(text, from)
    const comma = skipSpace(text, to)
    hasLastComma = text[comma] === ','
    const rest = hasLastComma ? comma + 1 : to
    const end = endOfMatch(LINE_END_COMMENTS, text, rest)
    entries.push({
      value: boxedAt(holder as object, Array.isArray(holder) ? entries.length : name),
      text: text.slice(from, to),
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

/** Where `split` would begin each item of a list. It makes no strings, for a list of any length. */
export function boundsOf(text: string): number[] {
  const bounds: number[] = []
  for (let position = 1, start; (start = skipSpace(text, position)) < text.length - 1;) {
    bounds.push(position)
    const end = skipValue(text, start)
    const comma = skipSpace(text, end)
    position = endOfMatch(LINE_END_COMMENTS, text, text[comma] === ',' ? comma + 1 : end)
  }
  return bounds
}
