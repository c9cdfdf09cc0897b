import { createRequire } from 'node:module'
import type * as Yaml from 'yaml'
import { positionAt } from '../log/code-frame.ts'
import { messageOf } from '../log/show-value.ts'
import { SourceError } from '../run/module-source.ts'

const require = createRequire(import.meta.url)

/** Room for any honest use of anchors, and still a quick refusal of a file that would expand without end. */
const MAX_ALIASES = 100_000

/** Several documents in one file are a list. An empty file is `undefined`. */
export function parseYaml(source: string, file: string): unknown {
  const { parseAllDocuments, visit, isCollection } = require('yaml') as typeof Yaml
  const fail = (message: string, offset?: number): never => {
    throw new SourceError(
      message,
      file,
      source,
      offset === undefined ? undefined : positionAt(source, offset),
    )
  }
  const values = [...parseAllDocuments(source, { merge: true, prettyErrors: false, logLevel: 'error' })].map(
    (document) => {
      const [error] = document.errors
      if (error) fail(`the YAML has a syntax error: ${error.message}.`, error.pos[0])
      if (source.includes('{{')) {
        visit(document, {
          Pair: (_, { key }) =>
            void (
              isCollection(key) &&
              fail('YAML reads an unquoted {{ … }} as a map. Put it in quotes.', key.range?.[0])
            ),
        })
      }
      try {
        return document.toJS({ maxAliasCount: MAX_ALIASES }) as unknown
      } catch (problem) {
        const alias = /alias.*: (\S+)$/.exec(messageOf(problem))?.[1]
        return fail(
          `the YAML cannot be read: ${messageOf(problem)}.`,
          alias ? source.indexOf(`*${alias}`) : undefined,
        )
      }
    },
  )
  const present = values.filter((value) => value !== null)
  return present.length > 1 ? present.flat() : present[0]
}
