import { SourceMap } from 'node:module'
import { findCalls, nestingOf, type Token } from '../project/compile/find-calls.ts'
import { listFiles } from '../node/disk/list-files.ts'
import { textOf } from '../project/compile/literal-arguments.ts'
import { positionAt } from '../base/code-frame.ts'
import { shortSpellings } from '../project/modules/candidate-paths.ts'
import { splitQuery } from '../project/modules/file-forms.ts'
import { DYNAMIC_IMPORT, type CompiledModule, type ImportKind } from '../project/modules/module-source.ts'

/** An `import()` or `require` whose path is put together when it runs. */
export interface ComputedImport {
  kind: ImportKind
  /** The fixed text before, between and after what is computed. */
  parts: string[]
  line: number | undefined
}

/** Splits at a punctuator that stands outside all brackets. */
function splitAt(tokens: Token[], punctuator: string): Token[][] {
  const groups: Token[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    if (depth === 0 && token.value === punctuator) groups.push([])
    else groups.at(-1)!.push(token)
    depth += nestingOf(token)
  }
  return groups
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

function lineOf({ code, prelude = '', map }: CompiledModule, offset: number): number | undefined {
  const position = positionAt(prelude + code, prelude.length + offset)
  const entry =
    map && position && new SourceMap(JSON.parse(map)).findEntry(position.line - 1, position.column)
  return entry && 'originalLine' in entry ? entry.originalLine + 1 : undefined
}

export function computedImportsOf(compiled: CompiledModule): ComputedImport[] {
  return findCalls(compiled.code, [DYNAMIC_IMPORT, 'require']).flatMap(({ callee, tokens, start }) => {
    const kind = callee === 'require' ? 'require' : 'import'
    return partsOfPath(tokens).map((parts) => ({ kind, parts, line: lineOf(compiled, start) }))
  })
}

/** The start of the path, up to the last slash before anything is computed. */
export function fixedFolderOf({ parts }: Pick<ComputedImport, 'parts'>): string {
  return parts[0]!.slice(0, parts[0]!.lastIndexOf('/') + 1)
}

/** Every specifier that the import could be given and that names a file in `folder`, its fixed folder. */
export function specifiersOf(computed: Pick<ComputedImport, 'parts'>, folder: string): string[] {
  const [ending, query] = splitQuery(computed.parts.at(-1)!)
  const fixed = [...computed.parts.slice(0, -1), ending]
  const pattern = new RegExp(
    `^${fixed.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('.*')}$`,
  )
  return listFiles(folder)
    .map((name) => fixedFolderOf(computed) + name)
    .flatMap((path) => [path, path.replace(/\.([cm]?)ts(x?)$/, '.$1js$2'), ...shortSpellings(path)])
    .filter((specifier) => pattern.test(specifier))
    .map((specifier) => specifier + query)
}
