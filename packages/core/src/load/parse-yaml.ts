import { createRequire } from 'node:module'
import type * as Yaml from 'yaml'
import { positionAt } from '../log/code-frame.ts'
import { messageOf } from '../log/show-value.ts'
import { SourceError } from '../run/module-source.ts'

const require = createRequire(import.meta.url)

/** Room for any honest use of anchors, and still a quick refusal of a file that would expand without end. */
const MAX_ALIASES = 100_000

const QUOTE_IT = 'YAML reads an unquoted {{ … }} as a map. Put it in quotes.'

/** The first fault in a document, and where it starts. */
function faultOf(document: Yaml.Document, source: string): [message: string, offset?: number] | undefined {
  const { visit, isCollection } = require('yaml') as typeof Yaml
  let unquoted: number | undefined
  if (source.includes('{{')) {
    visit(document, {
      Pair(_, { key }) {
        const start = isCollection(key) ? key.range?.[0] : undefined
        if (start !== undefined && source.startsWith('{{', start - 1)) unquoted ??= start
      },
    })
  }
  if (unquoted !== undefined) return [QUOTE_IT, unquoted]
  const [error] = document.errors
  if (error) return [`the YAML has a syntax error: ${error.message}.`, error.pos[0]]
  // The parser would drop the tag, and so turn `!query.draft` into nothing.
  const tag = document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED')
  return (
    tag && [
      `YAML reads ${source.slice(...tag.pos)} as a tag, which is not known. Put the value in quotes.`,
      tag.pos[0],
    ]
  )
}

/** Several documents in one file are a list. An empty file is `undefined`. */
export function parseYaml(saved: string, file: string): unknown {
  const { parseAllDocuments } = require('yaml') as typeof Yaml
  // The parser does not take a lone CR for a line break.
  const source = saved.replace(/\r(?!\n)/g, '\n')
  const fail = (message: string, offset?: number): never => {
    throw new SourceError(
      message,
      file,
      source,
      offset === undefined ? undefined : positionAt(source, offset),
    )
  }
  const documents = [...parseAllDocuments(source, { merge: true, prettyErrors: false, logLevel: 'error' })]
  const values = documents.map((document) => {
    const fault = faultOf(document, source)
    if (fault) fail(...fault)
    try {
      return document.toJS({ maxAliasCount: MAX_ALIASES }) as unknown
    } catch (problem) {
      const alias = /alias.*: (\S+)$/.exec(messageOf(problem))?.[1]
      return fail(
        `the YAML cannot be read: ${messageOf(problem)}.`,
        alias ? source.indexOf(`*${alias}`) : undefined,
      )
    }
  })
  const present = values.filter((value) => value !== null)
  return present.length > 1 ? present.flat() : present[0]
}
