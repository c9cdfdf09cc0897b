import type { Token } from 'path-to-regexp'

/** Stands for any one segment. Neither marker can be a literal segment, as both hold a slash. */
export const ANY_SEGMENT = '/:'
/** Stands for any number of segments. A shape has one at most. */
export const ANY_REST = '/*'

/** The segments of a path that a url may match, literal ones in lower case. */
export type Shape = readonly string[]

type FlatToken = Exclude<Token, { type: 'group' }>

/** Every sequence of tokens that results from taking or leaving each optional group. */
function alternativesOf(tokens: readonly Token[]): FlatToken[][] {
  let sequences: FlatToken[][] = [[]]
  for (const token of tokens) {
    if (token.type === 'group') {
      const inner = alternativesOf(token.tokens)
      sequences = sequences.flatMap((start) => [start, ...inner.map((end) => [...start, ...end])])
    } else {
      for (const sequence of sequences) sequence.push(token)
    }
  }
  return sequences
}

function shapeOf(tokens: readonly FlatToken[]): Shape {
  const segments = ['']
  for (const token of tokens) {
    const last = segments.length - 1
    if (token.type === 'wildcard') {
      const earlier = segments.indexOf(ANY_REST)
      if (earlier !== -1) return segments.slice(0, earlier + 1)
      segments[last] = ANY_REST
      continue
    }
    if (token.type === 'param') {
      if (segments[last] !== ANY_REST) segments[last] = ANY_SEGMENT
      continue
    }
    const [continuation, ...following] = token.value.toLowerCase().split('/')
    if (segments[last] !== ANY_SEGMENT && segments[last] !== ANY_REST) segments[last] += continuation!
    segments.push(...following)
  }
  if (segments.length > 1 && segments.at(-1) === '') segments.pop()
  return segments
}

export function shapesOf(tokens: readonly Token[]): Shape[] {
  return alternativesOf(tokens).map(shapeOf)
}

/** One letter for each kind of segment; an earlier letter is more specific. */
const RANK = {
  literal: 'a',
  end: 'b',
  literalAndParam: 'c',
  optionalLiteral: 'd',
  param: 'e',
  // `/files/*path/edit` and `/files/*path/:action` say more than `/files/*path`.
  endAfterWildcard: 'f',
  optionalParam: 'g',
  wildcard: 'h',
  optionalWildcard: 'i',
} as const

interface Segment {
  optional: boolean
  text?: boolean
  param?: boolean
  wildcard?: boolean
}

function collectSegments(tokens: readonly Token[], optional: boolean, segments: Segment[]): void {
  for (const token of tokens) {
    if (token.type === 'group') {
      collectSegments(token.tokens, true, segments)
    } else if (token.type === 'text') {
      token.value.split('/').forEach((text, index) => {
        if (index > 0) segments.push({ optional })
        if (text !== '') segments.at(-1)!.text = true
      })
    } else {
      const segment = segments.at(-1)!
      if (!segment.text && !segment.param) segment.optional ||= optional
      segment[token.type] = true
    }
  }
}

function rankOfSegment({ optional, text, param, wildcard }: Segment): string {
  if (wildcard) return optional ? RANK.optionalWildcard : RANK.wildcard
  if (param) return optional ? RANK.optionalParam : text ? RANK.literalAndParam : RANK.param
  return optional ? RANK.optionalLiteral : RANK.literal
}

/** A string that sorts urls from the most specific to the least, segment by segment from the left. */
export function rankOf(tokens: readonly Token[]): string {
  const segments: Segment[] = [{ optional: false }]
  collectSegments(tokens, false, segments)
  const end = segments.some(({ wildcard }) => wildcard) ? RANK.endAfterWildcard : RANK.end
  return segments.map(rankOfSegment).join('') + end
}

/** The same for a url of whole segments, given as whether each is a parameter. */
export function plainRankOf(parameters: readonly boolean[]): string {
  return RANK.literal + parameters.map((isParam) => (isParam ? RANK.param : RANK.literal)).join('') + RANK.end
}

export function isLiteralRank(rank: string): boolean {
  return /^a+b$/.test(rank)
}

export function hasWildcard(rank: string): boolean {
  return rank.endsWith(RANK.endAfterWildcard)
}
