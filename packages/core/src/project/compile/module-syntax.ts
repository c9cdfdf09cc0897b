import { createRequire } from 'node:module'
import type * as Lexer from 'es-module-lexer'
import { ASYNC_BODY, DYNAMIC_IMPORT, RUNTIME, type CompiledModule } from '../modules/module-source.ts'
import { addLinkSteps } from './link-steps.ts'

const require = createRequire(import.meta.url)

function lex(code: string): ReturnType<typeof Lexer.parse> {
  return (require('es-module-lexer') as typeof Lexer).parse(code)
}

const NAME = String.raw`[\w$\u0080-\uffff]+`
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`
// esbuild writes each static import in one of these forms, at the start of a line.
const REQUIRE = new RegExp(
  String.raw`(^var [^\s=]+ = __toESM\(|^var import_[^\s=]+ = |^__reExport\([^\s,]+, )?\brequire\((${STRING})\)`,
  'gm',
)
const IMPORT_VARIABLE = /^var (import_\S+)/
// And each use of an imported name as a property of that import's variable.
const IMPORTED_NAME = new RegExp(String.raw`\b(import_${NAME})(?:\.(${NAME})|\[(${STRING})\])`, 'g')

const PRELUDE = /^(?:"use strict";\n)?(?:(?:var __|[ }]).*\n)*?var __toCommonJS = .*\n/
const preludes = new Map<string, string>()

/** V8 copies anything shorter. */
const SHORTEST_SLICE = 13

/** A slice keeps the whole string that it came from alive; a copy does not. */
function detached(text: string): string {
  return text.length < SHORTEST_SLICE ? text : Buffer.from(text).toString()
}

function unquote(literal: string): string {
  try {
    return JSON.parse(literal) as string
  } catch {
    return literal.slice(1, -1)
  }
}

function importedNamesOf(code: string, variables: (string | undefined)[]): string[][] {
  const names = variables.map(() => new Set<string>())
  IMPORTED_NAME.lastIndex = 0
  for (let use = IMPORTED_NAME.exec(code); use; use = IMPORTED_NAME.exec(code)) {
    names[variables.indexOf(use[1])]?.add(use[2] ?? unquote(use[3]!))
  }
  return names.map((used) => Array.from(used, detached))
}

/** Finishes esbuild's CommonJS output: lists its imports and routes `import()` to the runner. */
export function finishModule(output: string, map: string, source: string, isAsync = false): CompiledModule {
  let code = output.replace(/^#!/, '//')
  const compiled: CompiledModule = { code, source, map, imports: [], requires: [] }
  const variables: (string | undefined)[] = []
  for (const [, opening, literal] of code.matchAll(REQUIRE)) {
    compiled[opening ? 'imports' : 'requires'].push(unquote(literal!))
    if (opening) variables.push(IMPORT_VARIABLE.exec(opening)?.[1])
  }
  if (variables.length > 0) compiled.importedNames = importedNamesOf(code, variables)
  if (/\bimport\(/.test(code)) {
    for (const { type, importStart } of lex(code)[0]) {
      if (type !== 'dynamic') continue
      code = code.slice(0, importStart) + DYNAMIC_IMPORT + code.slice(importStart + DYNAMIC_IMPORT.length)
    }
  }
  code = Object.assign(compiled, addLinkSteps(code, compiled.importedNames, isAsync)).code
  const prelude = PRELUDE.exec(code)?.[0]
  if (prelude === undefined) return compiled
  if (!preludes.has(prelude)) preludes.set(detached(prelude), detached(prelude))
  compiled.prelude = preludes.get(prelude)
  compiled.code = detached(code.slice(prelude.length))
  return compiled
}

function blank(code: string, start: number, end: number): string {
  return code.slice(0, start) + code.slice(start, end).replace(/[^\n]/g, ' ') + code.slice(end)
}

/**
 * Moves the statements of esbuild's ESM output into an async generator, since its CommonJS output refuses
 * top-level `await`. The first line must be free. All others keep their place, for the source map.
 */
export function wrapTopLevelAwait(esm: string): string {
  const [imports, exports] = lex(esm)
  const statements: string[] = []
  let body = esm
  for (const { type, importStart, importEnd } of imports) {
    if (type !== 'static' && type !== 'reexport-star') continue
    statements.push(esm.slice(importStart, importEnd))
    body = blank(body, importStart, importEnd)
  }
  // esbuild gathers the module's own exports in one clause at the end.
  const own = exports.filter((entry) => entry.type !== 'reexport-all')
  const getters = own.map((entry) => {
    const clause = esm.slice(esm.lastIndexOf('\n', entry.start) + 1, entry.end)
    return `[${JSON.stringify(entry.name)}]: () => ${clause.trim().split(' ', 1)[0]}`
  })
  if (own[0]) body = blank(body, own[0].exportStart, esm.indexOf('}', own.at(-1)!.end) + 1)

  const [, code, mapComment] = /^[^\n]*\n([^]*?)(\/\/# sourceMappingURL=[^\n]*\n?)?$/.exec(body)!
  const opening = `async function* ${ASYNC_BODY}(${RUNTIME}_export) { ${RUNTIME}_export({ ${getters.join(', ')} }); yield;`
  return `${opening}\n${code}\n};\n${statements.join(';\n')};\nexport {};\n${mapComment ?? ''}`
}
