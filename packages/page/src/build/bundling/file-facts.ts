import { posix } from 'node:path'
import type { Token } from '@mockdock/core/modules/project/compile/find-calls'
import { MemberReads, narrowValues, RUNTIME, STANDARD_ENV, usesOf, type Read } from '@mockdock/core/internal'
import { unservedReads } from './built-ins.ts'
import type { Edit } from './code-edits.ts'
import { OWN, PROCESS } from './page-globals.ts'

type Values = Readonly<Record<string, unknown>>

/** What a file could learn of its surroundings. It gets only what it asks for by name. */
export interface Facts {
  /** Its own path, with the project's root as `/`. */
  path: string
  metaEnv: Values
  processEnv: Values
  /** The code of the defines that esbuild cannot write. */
  expressions: readonly string[]
}

export interface Remark {
  start: number
  issue: string
}

export interface WrittenFacts {
  edits: Edit[]
  prelude: string
  /** The names of the `process.env` values that are in the code now. */
  published: string[]
  faults: Remark[]
  warnings: Remark[]
}

const ASSIGNS = /^(?:(?:[-+*/%&|^?]*|<<|>>>?)=|\+\+|--)$/

const envNames = (reads: readonly Read[]): string[] =>
  reads.flatMap(({ path: [first, name] }) => (first === 'env' && name !== undefined ? [name] : []))
const takesAllEnv = ({ path, isShallow }: Read): boolean =>
  !isShallow && (path.length === 0 || (path.length === 1 && path[0] === 'env'))

function only(values: Values, names: readonly string[]): Values {
  return Object.fromEntries(
    names.filter((name) => Object.hasOwn(values, name)).map((name) => [name, values[name]]),
  )
}

export const wholeEnvIssue = (env: string): string =>
  `uses ${env} as a whole, but a page gets only the values that the file reads by name. Write ${env}.NAME for each one that may be public.`

function wholeUses(reads: readonly Read[], owner: string): Remark[] {
  return reads
    .filter((read) => takesAllEnv(read) && read.path.length > 0)
    .map(({ start }) => ({ start, issue: wholeEnvIssue(`${owner}.env`) }))
}

function metaOf({ path, metaEnv }: Facts, reads: readonly Read[], namesInFile: string[]): Values {
  const meta = {
    url: `file://${encodeURI(path).replace(/[?#]/g, encodeURIComponent)}`,
    filename: path,
    dirname: posix.dirname(path),
    env: reads.some(takesAllEnv)
      ? only(metaEnv, [...STANDARD_ENV, ...namesInFile])
      : narrowValues(only(metaEnv, envNames(reads)), usesOf('env', reads)),
  }
  const isWhole = reads.some((read) => read.path.length === 0 && !read.isShallow)
  return isWhole ? meta : only(meta, ['env', ...reads.flatMap((read) => read.path.slice(0, 1))])
}

/** Writes `import.meta`, the values of `process.env` and the defines where they are read. */
export function writeFacts(tokens: Token[], facts: Facts): WrittenFacts {
  const members = new MemberReads(tokens)
  const at = (index: number): string => tokens[index]?.value ?? ''
  const replace = (first: number, last: number, text: string): Edit => ({
    start: tokens[first]!.start,
    end: tokens[last]!.start + at(last).length,
    text,
  })
  const uses = (holder: string, field: string): [index: number, reads: Read[]][] =>
    tokens.flatMap(({ value }, index) =>
      value === holder && at(index + 2) === field ? [[index, members.of(index, index + 2)]] : [],
    )

  const edits = uses(RUNTIME, 'defines').map(([index]) =>
    replace(index, index + 4, `(${facts.expressions[Number(at(index + 4).slice(1))]})`),
  )

  const metaUses = uses(RUNTIME, 'meta')
  const metaReads = metaUses.flatMap(([, reads]) => reads)
  for (const [index, reads] of metaUses) {
    const meta = metaOf(facts, reads, envNames(metaReads))
    // As a constant, it lets a branch that is never taken be dropped.
    const isConstant = at(index + 4) === 'env' && at(index + 5) === '.' && !ASSIGNS.test(at(index + 7))
    const value = isConstant ? (meta.env as Values)[at(index + 6)] : meta
    edits.push(replace(index, index + (isConstant ? 6 : 2), `(${JSON.stringify(value) ?? 'void 0'})`))
  }

  const processUses = uses(PROCESS, 'process')
  const globalReads = processUses.flatMap(([, reads]) => reads)
  const importedReads = [...members.ofModule('node:process'), ...members.ofModule('process')]
  const processReads = [...globalReads, ...importedReads]
  const valuesFor = (reads: readonly Read[]): string =>
    JSON.stringify(only(facts.processEnv, envNames(reads.some(takesAllEnv) ? processReads : reads)))
  for (const [index, reads] of processUses)
    edits.push(replace(index, index, `${PROCESS}(${valuesFor(reads)})`))

  return {
    edits,
    prelude:
      importedReads.length > 0
        ? `import ${RUNTIME}_env from "${OWN}browser/shims/globals/process";${RUNTIME}_env(${valuesFor(importedReads)});`
        : '',
    published: Object.keys(only(facts.processEnv, envNames(processReads))),
    faults: [
      ...(globalReads.length > 0 ? unservedReads('process', globalReads) : []),
      ...uses('require', 'resolve').map(([index]) => ({
        start: tokens[index]!.start,
        issue: 'uses require.resolve, which needs Node.',
      })),
      ...metaReads
        .filter(({ path }) => path[0] === 'resolve')
        .map(({ start }) => ({ start, issue: 'uses import.meta.resolve, which needs Node.' })),
    ],
    warnings: [...wholeUses(metaReads, 'import.meta'), ...wholeUses(processReads, 'process')],
  }
}
