import { createRequire } from 'node:module'
import type * as Yaml from 'js-yaml'
import { positionAt } from '../../base/code-frame.ts'
import { exactNumber } from '../../base/json/digits.ts'
import { hasLongRun, longDigitsOf } from '../../base/json/number-spelling.ts'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../../base/source-error.ts'
import { parseAsItLooks } from './invisible-characters.ts'

/** What a file's aliases may add to it. Room for any honest use of anchors. */
const MAX_VALUES = 2_000_000
const MAX_CHARACTERS = 50_000_000
/** Deeper data would overflow the stack of whatever walks it. */
const MAX_LEVELS = 500

const TOO_LARGE = `its aliases expand to more than ${MAX_VALUES / 1e6} million values or ${MAX_CHARACTERS / 1e6} million characters. Use fewer aliases inside anchors.`
const TOO_DEEP = `the YAML is nested more than ${MAX_LEVELS} levels deep, or an anchor is used inside its own value. Flatten it.`
const UNQUOTED_BRACES = 'YAML reads an unquoted {{ … }} as a map. Put it in quotes.'
const VALUE_IN_BRACES = /(?<=(?:^|[:,-] |\[) *)\{\{/m
const REMEDIES = [
  [/^unexpected end|^missed comma/, ' Close the quote or bracket that is open above.'],
  [
    /^end of the stream|multiline key/,
    ' Look here and just above for a stray character, or a key with no ": ".',
  ],
  [/^bad indentation/, ' Line it up with its neighbours, or put a value with special characters in quotes.'],
  [/\btag\b/, ' Put a value that starts with ! in quotes.'],
] as const

/** A finite number of YAML 1.2's core schema. */
const NUMBER = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/

type Library = typeof Yaml & { types: Record<'merge' | 'timestamp' | 'set' | 'omap', Yaml.Type> }

let load: ((text: string) => unknown[]) | undefined

/** The core schema, where `NO` and dates stay text, with `<<` merges and numbers that keep their digits. */
function createLoad(): (text: string) => unknown[] {
  const { CORE_SCHEMA, loadAll, Type, types } = createRequire(import.meta.url)('js-yaml') as Library
  // The library tries `int` before `float`, which is left with `.inf` and `.nan`.
  const number = new Type('tag:yaml.org,2002:int', {
    kind: 'scalar',
    resolve: (text: string) => NUMBER.test(text),
    construct(text: string) {
      const digits = hasLongRun(text) ? longDigitsOf(text) : undefined
      return digits === undefined ? Number(text) : exactNumber(digits)
    },
  })
  const binary = new Type('tag:yaml.org,2002:binary', {
    kind: 'scalar',
    construct: (text: string) => Buffer.from(text, 'base64'),
  })
  const schema = CORE_SCHEMA.extend({
    implicit: [number, types.merge],
    explicit: [types.timestamp, binary, types.set, types.omap],
  })
  const options = { schema, maxDepth: MAX_LEVELS + 10, maxTotalMergeKeys: MAX_VALUES }
  return (text) => loadAll(text, null, options)
}

/** An alias costs the library nothing, but JSON writes its value out each time. */
function checkExpansion(documents: unknown[], source: string, file: string): void {
  let values = MAX_VALUES + source.length
  let characters = MAX_CHARACTERS + source.length
  const visit = (value: unknown, level: number): void => {
    if (typeof value === 'string') characters -= value.length
    else if (typeof value === 'bigint' || value instanceof Number) characters -= String(value).length
    if (--values < 0 || characters < 0) throw new SourceError(TOO_LARGE, file)
    if (level > MAX_LEVELS) throw new SourceError(TOO_DEEP, file)
    if (typeof value !== 'object' || value === null) return
    if (Array.isArray(value)) return value.forEach((item) => visit(item, level + 1))
    for (const [key, field] of Object.entries(value)) {
      // What the library makes of a map that stands as a key.
      if (key === '[object Object]')
        throw new SourceError(
          UNQUOTED_BRACES,
          file,
          source,
          positionAt(source, source.search(VALUE_IN_BRACES)),
        )
      characters -= key.length
      visit(field, level + 1)
    }
  }
  for (const document of documents) visit(document, 0)
}

function explain(error: unknown, source: string, file: string): SourceError {
  const { reason = messageOf(error), mark } = error as Partial<Yaml.YAMLException>
  const position = mark && positionAt(source, mark.position)
  const lineSoFar = mark ? source.slice(mark.position - mark.column, mark.position) : ''
  const remedy = REMEDIES.find(([pattern]) => pattern.test(reason))?.[1] ?? ''
  let message = `the YAML has a syntax error: ${reason}.${remedy}`
  if (error instanceof RangeError || reason.includes('maxDepth')) message = TOO_DEEP
  else if (reason.includes('maxTotalMergeKeys')) message = TOO_LARGE
  else if (VALUE_IN_BRACES.test(lineSoFar)) message = UNQUOTED_BRACES
  return new SourceError(message, file, source, position)
}

function readDocuments(text: string, file: string): unknown[] {
  let documents: unknown[]
  try {
    documents = (load ??= createLoad())(text)
  } catch (error) {
    throw explain(error, text, file)
  }
  checkExpansion(documents, text, file)
  return documents.filter((value) => value != null)
}

/** Several documents in one file are a list. An empty file is `undefined`. */
export function parseYaml(source: string, file: string): unknown {
  const documents = parseAsItLooks(source, file, (text) => readDocuments(text, file), { mayBlameTabs: true })
  return documents.length > 1 ? documents.flat() : documents[0]
}
