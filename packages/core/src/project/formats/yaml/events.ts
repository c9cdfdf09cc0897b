import type { Event, YAMLException } from 'js-yaml'
import { messageOf } from '../../../base/show-value.ts'
import { UNQUOTED_BRACES, yamlLibrary, type Fail } from './library.ts'
import { MAX_LEVELS, TOO_DEEP } from './limits.ts'

export interface Parsed {
  events: Event[]
  /** What the events' offsets point into. It has the file's lines. */
  text: string
}

// oxlint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/g
/** A `]` or `}` that starts a line, but not the first line of a `|` or `>` text, which sets its indentation. */
const CLOSING_BRACKET = /[\]}](?<=^ *.)(?<!\s[|>][\d+-]*(?:[ \t]+#.*)?\s+.)/gm

/** Each costs a parse of the whole file. */
const MAX_CONTINUATIONS = 30

const REMEDIES = [
  [/^deficient/, ' Close the quote or bracket that is open above, or indent this line further, with spaces.'],
  [
    /^end of the stream|multiline key/,
    ' Look here and just above for a stray character, or a key with no ": ".',
  ],
  [/^bad indentation/, ' Line it up with its neighbours, or put a value with special characters in quotes.'],
  [/\btag\b/, ' Put a value that starts with ! in quotes.'],
] as const

/** Text that was pasted in may hold control characters. The parser refuses them, so it is not shown them. */
function parse(text: string): Event[] {
  return yamlLibrary().parseEvents(text.replace(CONTROL_CHARACTER, '\ufffd'), { maxDepth: MAX_LEVELS + 10 })
}

/**
 * People close a `[` or `{` under the start of its key, as in JSON, where YAML wants one more space.
 * A trial with all such brackets moved shows which of them are part of a text, and have to stay.
 */
function indentBrackets(source: string, parseOrFail: (text: string) => Event[]): string {
  const scalars = parseOrFail(source.replace(CLOSING_BRACKET, ' $&')).filter((event) => 'valueEnd' in event)
  let moved = 0
  let next = 0
  return source.replace(CLOSING_BRACKET, (bracket, offset: number) => {
    const place = offset + ++moved
    while (next < scalars.length && scalars[next]!.valueEnd <= place) next++
    return (scalars[next]?.valueStart ?? Infinity) <= place ? bracket : ` ${bracket}`
  })
}

/**
 * Older parsers let a quoted text go on at the indentation of its key, and contracts rely on that. Each such line
 * is moved in, where spaces mean nothing. Nothing unless that mends the file within a few tries.
 */
function withContinuationsIndented(source: string, first: unknown): Parsed | undefined {
  let [text, problem] = [source, first]
  for (let tries = 0; tries < MAX_CONTINUATIONS; tries++) {
    const { reason, mark } = problem as Partial<YAMLException>
    if (!mark || !reason?.startsWith('deficient')) break
    const [before, after] = [text.slice(0, mark.position), text.slice(mark.position)]
    const above = before.trimEnd()
    const depth = above.slice(above.lastIndexOf('\n') + 1).search(/[^ -]|$/)
    // A key here means that a quote above was left open.
    if (/^(?:- |[\w-]+:(?: +['"]|\s*\n))/.test(after)) break
    text = before + ' '.repeat(depth + 1) + after
    try {
      return { events: parse(text), text }
    } catch (next) {
      problem = next
    }
  }
  return undefined
}

function explain(problem: unknown, text: string): [message: string, offset?: number] {
  const { reason, mark } = problem as Partial<YAMLException>
  if (problem instanceof RangeError || reason?.includes('maxDepth')) return [TOO_DEEP, mark?.position]
  if (!reason || !mark) return [`the YAML cannot be read: ${messageOf(problem)}.`]
  const lineSoFar = text.slice(mark.position - mark.column, mark.position)
  if (/(?:^|[:,[-]\s|\[)\s*\{\{/.test(lineSoFar)) return [UNQUOTED_BRACES, mark.position]
  const remedy = REMEDIES.find(([pattern]) => pattern.test(reason))?.[1] ?? ''
  return [`the YAML has a syntax error: ${reason}.${remedy}`, mark.position]
}

export function readEvents(source: string, failIn: (text: string) => Fail): Parsed {
  const parseOrFail = (text: string): Event[] => {
    try {
      return parse(text)
    } catch (problem) {
      return failIn(text)(...explain(problem, text))
    }
  }
  try {
    return { events: parse(source), text: source }
  } catch (problem) {
    const { mark } = problem as Partial<YAMLException>
    if (!mark || !/[\]}]/.test(source.charAt(mark.position)))
      return withContinuationsIndented(source, problem) ?? failIn(source)(...explain(problem, source))
  }
  const text = indentBrackets(source, parseOrFail)
  return { events: parseOrFail(text), text }
}
