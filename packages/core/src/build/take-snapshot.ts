import { codeFrame, positionAt } from '../base/code-frame.ts'
import { messageOf } from '../base/show-value.ts'
import { SourceError } from '../base/source-error.ts'
import { isCode } from '../project/compile/compiler.ts'
import type { ProjectSource } from '../project/compile/project-source.ts'
import { DYNAMIC_IMPORT, type CompiledModule, type ImportKind } from '../project/modules/module-source.ts'
import { includeSpecifier } from '../project/read/template-support.ts'
import type { Snapshot, SnapshotModule } from '../server/service/snapshot.ts'
import { parseRouteName } from '../sources/routes/route-name.ts'
import { computedImportsOf, specifiersOf } from './computed-imports.ts'
import { relativePath } from '../node/disk/canonical-path.ts'
import type { Plugin } from '../project/plugins/plugin.ts'

/** A package entry that the mocks use. */
export interface UsedPackage {
  path: string
  specifier: string
  /** Whether some mock needs it at once, with `require`. */
  required: boolean
  /** Set when a plugin imports it, which also names those of its files that it needs. */
  isForPlugin?: true
}

export interface SnapshotPlan {
  /** The folder that becomes the service's. */
  base: string
  root: string
  entries: Snapshot['entries']
  plugins: readonly Plugin[]
  /** How templates import faker. */
  faker: string
  /** The mock folder's other files, for imports that are only known at run time. */
  others: string[]
}

/** A snapshot that has yet to get its env values and defines. */
export type CompiledMocks = Omit<Snapshot, 'env' | 'expressions'>

const DYNAMIC_CALL = new RegExp(
  `(?:${DYNAMIC_IMPORT.replaceAll('$', '\\$')}|\\brequire)\\(\\s*("(?:[^"\\\\]|\\\\.)*"(?=\\s*[,)]))?`,
  'g',
)

/** A template's `$file`, in JSON or in compiled code. */
const INCLUDE = /\$file"?: ?("(?:[^"\\]|\\.)*")/g

function usesOf({ code, imports, requires }: CompiledModule): {
  uses: [ImportKind, string][]
  isOpen: boolean
} {
  const calls = [...code.matchAll(DYNAMIC_CALL)]
  const dynamic = calls.filter(([call, literal]) => literal && call.startsWith(DYNAMIC_IMPORT))
  return {
    uses: [
      ...[...imports, ...dynamic.map(([, literal]) => literal!.slice(1, -1))].map((specifier) => [
        'import',
        specifier,
      ]),
      ...requires.map((specifier) => ['require', specifier]),
    ] as [ImportKind, string][],
    isOpen: calls.some(([, literal]) => !literal),
  }
}

function missingImport(error: unknown, file: string, source: string, specifier: string): SourceError {
  return new SourceError(messageOf(error), file, source, positionAt(source, source.indexOf(specifier)))
}

/** Adds the module's prelude to `preludes`, unless it is there. */
export function portableModule(
  { prelude, map, ...compiled }: CompiledModule,
  key: string,
  preludes: string[],
): Omit<SnapshotModule, 'targets'> {
  if (prelude !== undefined && !preludes.includes(prelude)) preludes.push(prelude)
  return {
    ...compiled,
    prelude: prelude === undefined ? undefined : preludes.indexOf(prelude),
    // A map names its source by this machine's path.
    map: map && JSON.stringify({ ...JSON.parse(map), sources: [key] }),
  }
}

/** Compiles the mock files and all that they import, without running any of it. */
export class SnapshotTaker {
  readonly packages: UsedPackage[] = []
  readonly files = new Set<string>()
  /** The imports that may fail in the built folder. */
  readonly warnings = new Set<string>()
  readonly #source: ProjectSource
  readonly #plan: SnapshotPlan
  readonly #modules = new Map<string, SnapshotModule>()
  readonly #preludes: string[] = []
  readonly #faults: SourceError[] = []
  /** Adds what a computed import may ask for. */
  readonly #possible: (() => Promise<void>)[] = []
  #hasOpenImports = false

  constructor(source: ProjectSource, plan: SnapshotPlan) {
    this.#source = source
    this.#plan = plan
  }

  async take(): Promise<CompiledMocks> {
    const { entries, others, root } = this.#plan
    const modular = entries.filter(
      ([, role]) => role.kind !== 'route' || parseRouteName(role.name)?.kind !== 'bytes',
    )
    await Promise.all(modular.map(([file]) => this.#add(file)))
    if (this.#faults.length > 0)
      throw new Error(this.#faults.map((fault) => this.#describe(fault)).join('\n'))
    for (const [file, { kind }] of entries) if (kind === 'plugin') this.#reviewLoad(file)
    for (const { optionalImports = {} } of this.#plan.plugins)
      for (const [specifier, warning] of Object.entries(optionalImports))
        await this.#addOptional(specifier, warning)
    if (this.#hasOpenImports) {
      await Promise.all(
        others
          .filter((file) => isCode(file) || /\.(?:json[5c]?|ya?ml|[ct]sv)$/i.test(file))
          .map((file) => this.#add(file)),
      )
    }
    while (this.#possible.length > 0) await Promise.all(this.#possible.splice(0).map((add) => add()))
    await this.#addPluginImports()
    // These files may never be asked for, so their faults do not fail the build.
    for (const { file, message } of this.#faults)
      this.warnings.add(`${this.#nameOf(file)} will fail if a computed import asks for it: ${message}`)
    const modules = [...this.#modules].sort(([a], [b]) => (a < b ? -1 : 1))
    return {
      root: this.#keyOf(root),
      entries: entries.map(([file, role]) => [this.#keyOf(file), role]),
      modules: Object.fromEntries(modules),
      preludes: this.#preludes,
    }
  }

  #reviewLoad(file: string): void {
    const problems = this.#source.get(file).load?.problems ?? []
    const errors = problems.filter(({ level }) => level === 'error')
    if (errors.length > 0)
      throw new Error(errors.map(({ message }) => `[mockdock] Could not build: ${message}`).join('\n'))
    for (const { message } of problems) this.warnings.add(message)
  }

  /** A plugin imports it on each mock file's behalf. */
  async #addOptional(specifier: string, warning: string): Promise<void> {
    for (const [file, role] of this.#plan.entries) {
      const module = this.#modules.get(this.#keyOf(file))
      if (role.kind !== 'mocks' || !module || module.isData) continue
      await this.#follow(file, module, 'import', specifier)
      if (!module.targets[`import ${specifier}`]) this.warnings.add(warning)
    }
  }

  /** Only for the helpers that the code names. Any mock file may export what another module has made with one. */
  async #addPluginImports(): Promise<void> {
    const modules = [...this.#modules].filter(([, { isData }]) => !isData)
    for (const [helper, specifiers] of this.#plan.plugins.flatMap(({ imports = {} }) =>
      Object.entries(imports),
    )) {
      const [user] = modules.find(([, { code }]) => code.includes(helper)) ?? []
      if (user === undefined) continue
      const known = this.packages.length
      for (const specifier of specifiers) {
        for (const [file, role] of this.#plan.entries) {
          const module = this.#modules.get(this.#keyOf(file))
          if (role.kind === 'mocks' && module) await this.#follow(file, module, 'import', specifier)
        }
        if (modules.some(([, { targets }]) => targets[`import ${specifier}`])) continue
        const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)![0]
        // The package is checked by itself, and one of its versions may lack a file.
        if (specifier !== name && specifiers.includes(name)) continue
        throw new Error(
          `[mockdock] Could not build ${user}: ${helper} needs "${specifier}", which is not installed. Run: npm install -D ${name}`,
        )
      }
      for (const used of this.packages.slice(known)) used.isForPlugin = true
    }
  }

  #keyOf(file: string): string {
    return relativePath(this.#plan.base, file)
  }

  #nameOf(file: string): string {
    return relativePath(this.#plan.root, file)
  }

  #describe({ file, message, source, position }: SourceError): string {
    const name = this.#nameOf(file)
    if (!position) return `[mockdock] Could not build ${name}: ${message}`
    return `[mockdock] Could not build ${name}:${position.line}:${position.column + 1}: ${message}\n${codeFrame(source, position)}`
  }

  async #add(file: string): Promise<void> {
    if (this.files.has(file)) return
    this.files.add(file)
    await this.#source.prepare(file)
    let compiled: CompiledModule
    try {
      compiled = this.#source.get(file)
    } catch (error) {
      this.#faults.push(error as SourceError)
      return
    }
    const { uses, isOpen } = usesOf(compiled)
    const key = this.#keyOf(file)
    const module: SnapshotModule = { ...portableModule(compiled, key, this.#preludes), targets: {} }
    this.#modules.set(key, module)
    if (compiled.load) return
    for (const [, path] of compiled.code.matchAll(INCLUDE))
      uses.push(['require', includeSpecifier(JSON.parse(path!) as string)])
    if (/\{\{|\$(?:if|each|repeat)\b/.test(compiled.code) && /\bfaker\b/.test(compiled.code))
      uses.push(['import', this.#plan.faker])
    if (!compiled.isData && /\bcreateRequire\b/.test(compiled.code))
      this.warnings.add(
        `${this.#nameOf(file)} uses createRequire, so what it loads that way is left out of the built folder. Use import, or the require that every mock file has.`,
      )
    this.#hasOpenImports ||= isOpen && isCode(file)
    if (isOpen && isCode(file)) this.#planComputed(file, module, compiled)
    await Promise.all(uses.map(([kind, specifier]) => this.#follow(file, module, kind, specifier)))
  }

  #planComputed(file: string, module: SnapshotModule, compiled: CompiledModule): void {
    for (const { kind, parts, line } of computedImportsOf(compiled)) {
      const specifiers = specifiersOf(parts, file, this.#plan.root, this.#source.resolver)
      for (const specifier of specifiers ?? [])
        this.#possible.push(() => this.#follow(file, module, kind, specifier))
      if (specifiers?.length) continue
      const place = `${this.#nameOf(file)}${line ? `:${line}` : ''}`
      this.warnings.add(
        specifiers
          ? `${place} imports "${parts.join('*')}", which matches no file, so it will fail in the built folder.`
          : `${place} imports a path that the build cannot work out, so only the mock folder's code and data files will be found. ` +
              'Start the path with a folder of your own, as in `./texts/${lang}.yaml`, or use import.meta.glob.',
      )
    }
  }

  async #follow(file: string, module: SnapshotModule, kind: ImportKind, specifier: string): Promise<void> {
    let target
    try {
      target = this.#source.resolve(specifier, file, kind)
    } catch (error) {
      // A `require` or `import()` may never run, or may sit in a `try`.
      if (module.imports.includes(specifier))
        this.#faults.push(missingImport(error, file, module.source, specifier))
      return
    }
    const { id } = target
    if (target.kind === 'local') target = { ...target, id: this.#keyOf(id) }
    else if (target.kind === 'package' && !id.startsWith('node:')) {
      let used = this.packages.find(({ path }) => path === id)
      if (!used) this.packages.push((used = { path: id, specifier, required: false }))
      used.required ||= kind === 'require'
      target = { ...target, id: String(this.packages.indexOf(used)) }
    }
    module.targets[`${kind} ${specifier}`] = target
    if (target.kind === 'local') await this.#add(id)
  }
}
