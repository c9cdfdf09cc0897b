import { dirname } from 'node:path'
import { escapeRegExp } from '../base/escape-regexp.ts'
import { isInside } from '../node/disk/canonical-path.ts'
import { findCalls, nestingOf, splitAt, type Token } from '../project/compile/find-calls.ts'
import { listFiles } from '../node/disk/list-files.ts'
import { textOf } from '../project/compile/literal-arguments.ts'
import { positionAt } from '../base/code-frame.ts'
import type { Resolver } from '../project/compile/resolver.ts'
import { shortSpellings } from '../project/modules/candidate-paths.ts'
import { splitQuery } from '../project/modules/file-forms.ts'
import { DYNAMIC_IMPORT, type CompiledModule, type ImportKind } from '../project/modules/module-source.ts'
import { originalPosition } from '../project/modules/source-map.ts'

/** An `import()` or `require` whose path is put together when it runs. */
export interface ComputedImport {
  kind: ImportKind
  /** The fixed text before, between and after what is computed. */
  parts: string[]
  line: number | undefined
}

function partsOfOperand(tokens: Token[]): string[] {
  const outer: Token[] = []
  let depth = 0
  for (const token of tokens) {
    if (depth === 0 || (depth === 1 && /^Template(?:Middle|Tail)$/.test(token.type))) outer.push(token)
    depth += nestingOf(token)
  }
  const isText = outer.length > 0 && outer.every(({ type }) => /Template|^StringLiteral$/.test(type))
  return isText ? outer.map(textOf) : ['', '']
}

/** The fixed parts of each value that the expression can have. */
function partsOf(tokens: Token[]): string[][] {
  const [, ...branches] = splitAt(tokens, '?')
  if (branches.length === 1) return splitAt(branches[0]!, ':').flatMap(partsOf)
  if (branches.length > 1) return [['', '']]
  const parts = ['']
  for (const [first, ...rest] of splitAt(tokens, '+').map(partsOfOperand))
    parts.push(parts.pop()! + first!, ...rest)
  return [parts]
}

/** The same for the path among a call's arguments. Nothing if that is a plain string. */
export function partsOfPath(tokens: Token[]): string[][] {
  const path = splitAt(tokens, ',')[0]!
  return path.length === 0 || (path.length === 1 && path[0]!.type === 'StringLiteral') ? [] : partsOf(path)
}

function lineOf(compiled: CompiledModule, offset: number): number | undefined {
  const { code, prelude = '' } = compiled
  return originalPosition(compiled, positionAt(prelude + code, prelude.length + offset))?.line
}

export function computedImportsOf(compiled: CompiledModule): ComputedImport[] {
  return findCalls(compiled.code, [DYNAMIC_IMPORT, 'require']).flatMap(({ callee, tokens, start }) => {
    const kind = callee === 'require' ? 'require' : 'import'
    return partsOfPath(tokens).map((parts) => ({ kind, parts, line: lineOf(compiled, start) }))
  })
}

/**
 * Every specifier that an import with these fixed parts could be given, and that names a file. Nothing if its
 * path could be any file of the project, since a build must not publish them all.
 */
export function specifiersOf(
  parts: string[],
  importer: string,
  root: string,
  resolver: Resolver,
): string[] | undefined {
  if (parts.length === 1) return parts
  const start = parts[0]!.slice(0, parts[0]!.lastIndexOf('/') + 1)
  const folder = start === '' ? undefined : resolver.locateFolder(start, dirname(importer))
  if (folder === undefined || isInside(folder, root)) return undefined
  const [ending, query] = splitQuery(parts.at(-1)!)
  const pattern = new RegExp(`^${[...parts.slice(0, -1), ending].map(escapeRegExp).join('.*')}$`)
  return listFiles(folder)
    .map((name) => start + name)
    .flatMap((path) => [path, path.replace(/\.([cm]?)ts(x?)$/, '.$1js$2'), ...shortSpellings(path)])
    .filter((specifier) => pattern.test(specifier))
    .map((specifier) => specifier + query)
}
