import { join } from 'node:path'
import { isRecord } from '../base/field-rules.ts'
import { listSome } from '../base/show-value.ts'
import { canonicalPath } from '../node/disk/canonical-path.ts'
import type { MockFolder } from './mock-folder.ts'
import type { MockSet } from './mock-set.ts'
import type { Entries } from './modules/entry.ts'
import { DYNAMIC_IMPORT, type ModuleSource } from './modules/module-source.ts'
import { spellOptions } from './other-tools/found-tool.ts'
import { CODE_FILE } from './other-tools/project-files.ts'
import type { ProjectHost } from './plugins/plugin.ts'

const DATA_FILE = /\.(?:json5?|ya?ml)$/i
const LATE_IMPORT = new RegExp(`${DYNAMIC_IMPORT.replaceAll('$', '\\$')}\\(\\s*["'\`]([^"'\`]+)`, 'g')

/** The shape alone: a value may be a secret. */
function describeValue(value: unknown): string {
  if (value === undefined || value === null) return String(value)
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : `a list of ${value.length}`
  if (typeof value !== 'object') return `a ${typeof value}`
  const keys = Object.keys(value).map((key) => JSON.stringify(key))
  return keys.length === 0 ? 'an empty object' : `an object with ${listSome(keys)}`
}

function describeExports(exports: unknown): string {
  if (!isRecord(exports)) return exports === undefined ? 'nothing' : describeValue(exports)
  const names = Object.keys(exports)
  if (names.length === 0) return 'nothing'
  if (!exports.__esModule) return describeValue(exports)
  return listSome(names.map((name) => `${JSON.stringify(name)} (${describeValue(exports[name])})`))
}

/** Warns of files that look meant to be mocks and serve nothing, for as long as that is so. */
export class UnservedFiles {
  readonly #host: ProjectHost
  readonly #folder: MockFolder
  readonly #mocks: MockSet
  readonly #source: ModuleSource
  /** The warnings that stand, by file name. */
  #warnings = new Map<string, string>()
  #unmatched: { entries: Entries; warning: string | undefined } | undefined

  constructor(host: ProjectHost, folder: MockFolder, mocks: MockSet, source: ModuleSource) {
    this.#host = host
    this.#folder = folder
    this.#mocks = mocks
    this.#source = source
  }

  /** Call it when the module graph is settled. Says whether there is anything to warn of. */
  review(entries: Entries): boolean {
    const { problems } = this.#mocks
    const warnings = this.#ofMocklessFiles(entries)
    // Looking for other tools reads files, so a plain save does it only to take a warning back.
    if (this.#unmatched?.entries !== entries || this.#unmatched.warning)
      this.#unmatched = { entries, warning: this.#ofUnmatched(entries) }
    if (this.#unmatched.warning) warnings.set(`${this.#folder.name}/`, this.#unmatched.warning)
    for (const twin of this.#folder.twins) {
      const name = `${this.#folder.name}/${twin}`
      warnings.set(
        name,
        `${name} is not served: a link gives it two names, and only the other is a route. Make a copy, or import it from a code route.`,
      )
    }

    for (const [name, message] of this.#warnings)
      if (warnings.get(name) !== message) problems.withdraw(name, message)
    // A file with a fault of its own has been spoken of.
    for (const [name, message] of warnings) if (!problems.has(name)) problems.report(name, 'warn', message)
    this.#warnings = warnings
    return warnings.size > 0
  }

  #ofMocklessFiles(entries: Entries): Map<string, string> {
    const { mockless, locator } = this.#mocks
    const warnings = new Map<string, string>()
    for (const file of this.#unimported([...mockless.keys()], entries)) {
      const name = locator.nameOf(file)
      warnings.set(
        name,
        `${name} gives no mock, and no other file imports it. It exports ${describeExports(mockless.get(file))}. Export a mock, such as { url: '/api/users', body: [] }, or leave the file out with exclude.`,
      )
    }
    return warnings
  }

  #ofUnmatched(entries: Entries): string | undefined {
    const { unmatched, name: folder } = this.#folder
    const candidates = unmatched.filter(
      ({ path, name }) => !entries.has(path) && (CODE_FILE.test(name) || DATA_FILE.test(name)),
    )
    const unused = new Set(
      this.#unimported(
        candidates.map(({ path }) => path),
        entries,
      ),
    )
    if (entries.size > 0 && unused.size === 0) return undefined

    const tools = this.#host.findTools()
    for (const { name, files, options, isConfigured } of tools) {
      if (isConfigured && entries.size > 0) continue
      // Beside mocks that load, only a file of the mock folder is taken as overlooked.
      const missed = files.filter(
        (file) => entries.size === 0 || unused.has(canonicalPath(join(this.#host.root, file))),
      )
      if (missed.length > 0)
        return `Not loaded: ${listSome(missed)}. This project seems to use ${name}, whose mocks load with the options ${spellOptions(options)}.`
    }
    // Beside mocks that load, other files are their data.
    if (entries.size > 0) return undefined
    const names = candidates.map(({ name }) => name)
    if (names.length === 0) return undefined
    const extensions = [...new Set(names.map((name) => name.slice(name.lastIndexOf('.') + 1)))]
    const include = `**/*.${extensions.length > 1 ? `{${extensions.join(',')}}` : extensions[0]}`
    const hint = this.#host.hintFor(names.map((name) => `${folder}/${name}`))
    const remedy = hint ? `${hint}, or load mock files` : 'Load them'
    return `No file in ${folder}/ matches include (${this.#folder.globs.join(', ')}). It holds ${listSome(names)}. ${remedy} with the option ${spellOptions({ include })}.`
  }

  /** Those of `files` that no module imports, at its start or later from a handler. */
  #unimported(files: string[], entries: Entries): string[] {
    const { graph } = this.#mocks.runner
    const rest = new Set(files.filter((file) => !graph.find(file)?.importers.size))
    if (rest.size === 0) return []
    for (const { file, lastGood } of graph.reach(entries.keys(), 'dependencies')) {
      const compiled = lastGood?.compiled
      if (!compiled || compiled.isData) continue
      const late = [...compiled.code.matchAll(LATE_IMPORT)].map((found) => found[1]!)
      for (const specifier of [...late, ...compiled.requires]) {
        try {
          rest.delete(this.#source.resolve(specifier, file, 'import').id)
        } catch {
          // The import reports that itself, when it runs.
        }
      }
    }
    return [...rest]
  }
}
