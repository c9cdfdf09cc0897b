import protobuf from 'protobufjs'
import { Fault } from '../fault.ts'
import { groupIn, keywordOf } from './outline.ts'
import type { Block, Statement } from './statements.ts'
import { shown, type Token } from './tokens.ts'

const HEAD = new Set(['syntax', 'edition', 'package'])
const LABELS = new Set(['optional', 'required', 'repeated'])
const wordsAt = (line: number, ...words: string[]): Token[] => words.map((text) => ({ text, line }))

/**
 * Writes a statement for protobufjs. It allows less in a group than in a message, so a group becomes a field and
 * a message. A oneof and an `extend` hold no messages, and pass theirs out through `beside`.
 */
function flattened(statement: Statement, beside: Token[][]): Token[] {
  const { tokens, close, options } = statement
  if (!close) return tokens
  const { line } = tokens[0]!
  const own: Token[][] = []
  const labelled =
    keywordOf(statement) === 'oneof' && statement.statements.find((each) => LABELS.has(keywordOf(each)))
  if (labelled)
    throw new Fault(
      labelled.tokens[0]!.line,
      `has "${keywordOf(labelled)}" in a oneof. Remove the word, or wrap the field in a message.`,
    )
  const holdsMessages = !['oneof', 'extend'].includes(keywordOf(statement))
  const body = statement.statements.flatMap((each) => flattened(each, holdsMessages ? own : beside))
  const hasAliases =
    keywordOf(statement) === 'enum' &&
    options.some(({ name, value }) => name[0] === 'allow_alias' && value[0] === 'true')
  const rest = [
    hasAliases ? wordsAt(line, 'option', 'allow_alias', '=', 'true', ';') : [],
    body,
    ...own,
    close,
  ].flat()
  const group = groupIn(statement)
  if (!group) return [...tokens, ...rest]
  if (!/^[A-Z]/.test(group))
    throw new Fault(line, `has the group ${shown(group)}. Begin its name with a capital letter.`)
  beside.push([...wordsAt(line, 'message', group, '{'), ...rest])
  return [...tokens.slice(0, -5), ...wordsAt(line, group, group.toLowerCase(), '=', tokens.at(-2)!.text, ';')]
}

/** With a token on each line, the line of an error tells its token. */
const run = (words: string[]): protobuf.IParserResult => protobuf.parse(words.join('\n'), { keepCase: true })

/** An error about names or numbers has no line. Its statement is the first after which the parser fails. */
function firstFailing(tokens: Token[]): Token | undefined {
  const ends = tokens.flatMap(({ text }, index) => (/^[;{}]$/.test(text) ? index + 1 : []))
  let [low, high] = [0, ends.length - 1]
  while (low < high) {
    const middle = (low + high) >> 1
    const words = tokens.slice(0, ends[middle]).map(({ text }) => text)
    const depth = words.reduce((sum, word) => sum + Number(word === '{') - Number(word === '}'), 0)
    try {
      run([...words, '}'.repeat(depth)])
      low = middle + 1
    } catch {
      high = middle
    }
  }
  return tokens[ends[low - 1] ?? 0]
}

const CLASHES: [RegExp, string][] = [
  [/^duplicate name '(.*?)'.*/, 'declares "$1" twice. Rename one of them.'],
  [
    /^duplicate id (\S+) in Enum.*/,
    'gives the number $1 to two values. Change one, or set "option allow_alias = true;".',
  ],
  [/^duplicate id (\S+).*/, 'gives the number $1 to two fields. Change one of them.'],
  [/^id (\S+) is reserved.*/, 'uses the reserved number $1. Take another.'],
  [/^name '(.*?)' is reserved.*/, 'uses the reserved name "$1". Take another.'],
  [/^max depth exceeded.*/, 'is nested too deeply. Move some of its messages outward.'],
]

function remedyAt(tokens: Token[], at: number, syntax: string): string {
  const { text } = tokens[at]!
  const isLabel = text === 'required' || text === 'optional'
  if (isLabel && syntax.startsWith('20')) return 'An edition has "features.field_presence" in its place.'
  if (text === 'required' && syntax === 'proto3') return 'proto3 has no required fields: remove the word.'
  if (syntax === 'proto2' && tokens[at + 2]?.text === '=')
    return 'Begin the field with "optional", or the file with syntax = "proto3";.'
  if (tokens[at - 2]?.text === 'map' && tokens[at - 1]!.text === '<')
    return "A map's key is a string, a bool or an integer."
  if (text === '<' && tokens[at - 1]?.text === 'map')
    return 'A map can be neither repeated nor optional, nor part of a oneof. Wrap it in a message.'
  return 'Correct or remove it.'
}

function faultOf(message: string, tokens: Token[], syntax: string): Fault {
  const [, kind, expected, line] =
    /^illegal (.+?) '.*?(?:', '(.+)' expected)?'? \(line (\d+)\)$/s.exec(message) ?? []
  if (!line) {
    const [pattern, said] = CLASHES.find(([each]) => each.test(message)) ?? [
      /.+/s,
      'is not valid: $&. Correct the statement.',
    ]
    return new Fault(firstFailing(tokens)?.line, message.replace(pattern, said))
  }
  const at = Math.min(Number(line), tokens.length) - 1
  const found = shown(tokens[at]!.text)
  if (expected)
    return new Fault(
      tokens[at - 1]?.line,
      `has a syntax error: "${expected}" is expected before ${found}. Correct the statement.`,
    )
  const what = kind === 'token' ? 'is not expected here' : `is not a valid ${kind === 'id' ? 'number' : kind}`
  return new Fault(tokens[at]!.line, `has a syntax error: ${found} ${what}. ${remedyAt(tokens, at, syntax)}`)
}

export function parse({ statements }: Block, syntax: string): protobuf.IParserResult {
  const isHead = (statement: Statement): number => Number(HEAD.has(keywordOf(statement)))
  const beside: Token[][] = []
  // protobufjs wants the package before all that is in it.
  const ordered = statements.toSorted((a, b) => isHead(b) - isHead(a))
  const tokens = [...ordered.flatMap((statement) => flattened(statement, beside)), ...beside.flat()]
  try {
    return run(tokens.map(({ text }) => text))
  } catch (error) {
    throw faultOf((error as Error).message, tokens, syntax)
  }
}
