import { escapeRegExp } from '../../base/escape-regexp.ts'
import type { Instance, ModuleGraph } from './module-graph.ts'

/** A name that a file imports from a local file that lacks it. */
export interface MissingImport {
  file: string
  line: number
  name: string
  /** The file that it is imported from, and the names that this has. */
  from: string
  offered: string[]
}

const wordOf = (name: string): string => String.raw`(?<![\w$])${escapeRegExp(name)}(?![\w$])`

/** The line on which an `import` or `export` of the specifier takes the name. */
function lineOf(source: string, specifier: string, name: string): number | undefined {
  const statement = new RegExp(
    String.raw`\b(?:import|export)\b(?:[^'";{}/]|//.*\n|/\*.*?\*/|\{[^{}]*\}(?=\s*from))*?from\s*['"]${escapeRegExp(specifier)}['"]`,
    'g',
  )
  const taken = new RegExp(name === 'default' ? String.raw`\bdefault\b|\bimport\s+[^\s{*]` : wordOf(name))
  for (const { 0: text, index } of source.matchAll(statement)) {
    const offset = text.slice(0, text.lastIndexOf(specifier)).search(taken)
    if (offset >= 0) return source.slice(0, index + offset).split('\n').length
  }
  return undefined
}

/** A re-exported type looks like a value to the compiler, and CommonJS may add a name later. */
function isDeclared(name: string, file: string, graph: ModuleGraph): boolean {
  const declaration = new RegExp(
    String.raw`(?:\b(?:interface|type|namespace|declare[ \w]*)\s+|\btype\s*\{[^}]*|\bexports\.)${wordOf(name)}`,
  )
  const files = new Set([graph.find(file)?.instance])
  for (const instance of files) {
    if (!instance?.compiled || instance.compiled.isData) continue
    const { source, starImports = [], importedNames = [] } = instance.compiled
    if (declaration.test(source)) return true
    for (const [index, { node }] of instance.imports.entries()) {
      if (starImports.includes(index) || importedNames[index]?.includes(name)) files.add(node?.instance)
    }
  }
  return false
}

/** Call it once the module's imports have run. */
export function missingImportsOf(importer: Instance, graph: ModuleGraph): MissingImport[] {
  const missing: MissingImport[] = []
  const { importedNames = [], source = '' } = importer.compiled ?? {}
  for (const [index, { node, specifier }] of importer.imports.entries()) {
    if (!node?.instance || node.instance !== node.lastGood) continue
    const exports = Object(node.instance.module.exports) as { __esModule?: boolean }
    for (const name of importedNames[index] ?? []) {
      if (name in exports || (name === 'default' && !exports.__esModule)) continue
      const line = lineOf(source, specifier, name)
      if (line === undefined || isDeclared(name, node.file, graph)) continue
      const own = Array.isArray(exports) || exports instanceof String ? [] : Object.keys(exports)
      const offered = exports.__esModule ? own : [...new Set([...own, 'default'])]
      missing.push({ file: importer.node.file, line, name, from: node.file, offered })
    }
  }
  return missing
}
