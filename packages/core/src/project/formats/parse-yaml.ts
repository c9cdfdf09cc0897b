import { createRequire } from 'node:module'
import type * as Yaml from 'yaml'
import { hasLongRun } from '../../base/json/number-spelling.ts'
import { positionAt } from '../../base/code-frame.ts'
import { messageOf } from '../../base/show-value.ts'
import { SourceError } from '../modules/module-source.ts'
import { keepYamlDigits } from './yaml-digits.ts'
import { inlineAliases, TOO_DEEP } from './yaml-expansion.ts'

const require = createRequire(import.meta.url)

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
  const yaml = require('yaml') as typeof Yaml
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
  const intAsBigInt = hasLongRun(source)
  let documents: Yaml.Document.Parsed[]
  try {
    documents = [
      ...yaml.parseAllDocuments(source, { merge: true, intAsBigInt, prettyErrors: false, logLevel: 'error' }),
    ]
  } catch (problem) {
    return fail(problem instanceof RangeError ? TOO_DEEP : `the YAML cannot be read: ${messageOf(problem)}.`)
  }
  for (const document of documents) {
    const overflow = document.errors.find(({ code }) => code === 'RESOURCE_EXHAUSTION')
    if (overflow) fail(TOO_DEEP, overflow.pos[0])
    const fault = faultOf(document, source)
    if (fault) fail(...fault)
    if (intAsBigInt) keepYamlDigits(yaml, document)
  }
  inlineAliases(yaml, documents, fail)
  const values = documents.map((document) => {
    try {
      return document.toJS() as unknown
    } catch (problem) {
      return fail(`the YAML cannot be read: ${messageOf(problem)}.`)
    }
  })
  const present = values.filter((value) => value !== null)
  return present.length > 1 ? present.flat() : present[0]
}
