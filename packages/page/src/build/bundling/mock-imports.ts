import { isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import type * as Esbuild from 'esbuild'
import {
  cannotFind,
  formFor,
  HELPER_PACKAGES,
  installedFolderOf,
  isInside,
  MemberReads,
  packageOf,
  type InstalledPackage,
} from '@mockdock/core/internal'
import { parseReference, type Reference } from '../module-reference.ts'
import type { BrowserEntries } from './browser-entries.ts'
import { bareName, shimOf, unservedReads } from './built-ins.ts'
import type { Fault } from './fault-report.ts'
import { ImportTrail, type Step } from './import-trail.ts'
import { LATER, LOCAL, STAND_IN, type BundleFacts } from './bundle-facts.ts'
import type { LocalModules } from './local-modules.ts'
import type { PackageModules } from './package-modules.ts'
import type { PageResolver, PageTarget } from './page-resolver.ts'
import type { Plugin } from '@mockdock/core/modules/project/plugins/plugin'
import { ownModule } from '../own-module.ts'

type Result = Esbuild.OnResolveResult

export interface ImportParts {
  root: string
  plugins: readonly Plugin[]
  entries: BrowserEntries
  packages: PackageModules
  resolver: PageResolver
  modules: LocalModules
  facts: BundleFacts
}

const HELPERS = 'browser/helpers/index'
const OWN_FOLDERS = ['index', 'browser/calls'].map((name) => dirname(ownModule(name)))

export const isOwn = (file: string): boolean => OWN_FOLDERS.some((folder) => isInside(folder, file))

/** Says what each import means in a page, for one attempt at a bundle. */
export class MockImports {
  readonly trail = new ImportTrail()
  /** The project's files by their paths in esbuild, which name no folder of this machine. */
  readonly locals = new Map<string, string>()
  /** By the stand-in that takes the import's place. They count only if that is left after tree shaking. */
  readonly faults = new Map<string, Fault[]>()
  readonly warnings: Fault[] = []
  /** The entry's references and the `LATER` modules, each with the file that it takes with `require`. */
  readonly waiters: [waiter: Reference | string, file: string][] = []
  readonly #parts: ImportParts
  readonly #entries: BrowserEntries
  readonly #installed = new Map<string, InstalledPackage>()

  constructor(parts: ImportParts) {
    this.#parts = parts
    this.#entries = parts.entries
  }

  isLocal(file: string): boolean {
    return this.locals.has(this.#pathOf(file))
  }

  own(name: string): Promise<Result> {
    return this.#entries.find(ownModule(name), OWN_FOLDERS[0]!).then((found) => found!)
  }

  async fromEntry(path: string, kind: Esbuild.ImportKind): Promise<Result> {
    const reference = parseReference(path)
    const { specifier, from } = reference
    if (from !== undefined) this.#local(from)
    // To the trail it is an `import()`, since the entry can wait for it.
    const result = await this.#find({
      file: from ?? join(this.#parts.root, '_'),
      specifier,
      kind: 'dynamic-import',
    })
    if (from !== undefined || result.namespace === LOCAL) this.trail.addRoot(from ?? this.#fileOf(result))
    if (kind === 'dynamic-import') return this.#later(result)
    this.waiters.push([reference, this.#fileOf(result)])
    return result
  }

  async fromLocal(step: Step): Promise<Result | undefined> {
    const { kind } = step
    const result = await this.#find(step)
    if (kind === 'dynamic-import') return this.#later(result)
    if (result.namespace !== 'file') return result
    // Only when esbuild finds a file by itself does it read the `type` of its package.
    const plain = await this.#entries.find(step.specifier, dirname(step.file), kind)
    return plain?.path === result.path ? undefined : result
  }

  async fromPackage(step: Step): Promise<Result | undefined> {
    const { file, specifier, kind } = step
    if (HELPER_PACKAGES.test(specifier)) return this.own(HELPERS)
    const found = await this.#entries.pathOf(specifier, dirname(file), kind)
    // A `browser` field may replace a built-in. A package of the same name is no match for a shim.
    const isNamesake =
      found && shimOf(specifier) && packageOf(found, this.#installed)?.name === bareName(specifier)
    if (found && !isNamesake) {
      if (found.endsWith('.node')) return this.#refuse(step, 'which is a native addon.')
      this.trail.add(step, found)
      return undefined
    }
    const faults = isBuiltin(specifier)
      ? await this.#faultsOfBuiltIn(step)
      : [{ file, line: undefined, issue: `imports "${specifier}", which is not installed.` }]
    if (faults.length === 0) return this.own(shimOf(specifier)!)
    // Packages ask for what they can do without in a `try`, or with an `import()` that only Node reaches.
    if (kind === 'require-call' && !found && !this.#parts.facts.isUnguarded(file, specifier)) return undefined
    if (kind !== 'dynamic-import') return this.#failing(step, faults, !isBuiltin(specifier))
    if (isBuiltin(specifier))
      this.warnings.push({
        file,
        line: undefined,
        issue: `may import "${specifier}", which would fail in a page.`,
      })
    return this.#failing(step, [])
  }

  async #find(step: Step): Promise<Result> {
    const { file, specifier, kind } = step
    const { resolver, root } = this.#parts
    if (specifier === 'ws') return this.own('browser/sockets/ws')
    const plugin = this.#parts.plugins.find((each) => each.standsIn?.(specifier, 'browser'))
    if (plugin) {
      const pluginData = `import { standIn } from ${JSON.stringify(plugin.runtime.path)}\nmodule.exports = standIn(${JSON.stringify(specifier)})`
      return { path: specifier, namespace: STAND_IN, pluginData }
    }
    const target: PageTarget | undefined = resolver.resolve(
      specifier,
      dirname(file),
      kind === 'require-call' ? 'require' : 'import',
    )
    if (!target) {
      // A `require` or `import()` may never run, or may sit in a `try`.
      const faults =
        kind === 'import-statement'
          ? [await this.faultAt(step, `cannot be built. ${cannotFind(specifier)}`)]
          : []
      return this.#failing(step, faults, true)
    }
    if (target.kind === 'helpers') return this.own(HELPERS)
    if (isBuiltin(target.id)) {
      const faults = await this.#faultsOfBuiltIn(step)
      return faults.length > 0 ? this.#failing(step, faults) : this.own(shimOf(specifier)!)
    }
    const { id, packageName } = target
    const forBrowsers =
      packageName === undefined
        ? undefined
        : ((await this.#entries.find(packageName, dirname(file), kind)) ??
          (await this.#entries.find(packageName, root, kind)))
    const path = forBrowsers?.path ?? id
    const isInstalled = /\.[cm]?js$/.test(path) && installedFolderOf(path) !== undefined
    if (path.endsWith('.node') || (isInstalled && path === id && packageOf(id, this.#installed)?.isNative))
      return this.#refuse(step, 'which is a native addon.')
    const form = formFor(path)
    const source = form && path !== id ? `${path}?${form}` : path
    this.trail.add(step, source)
    return isInstalled ? (forBrowsers ?? (await this.#entries.find(path, root, kind))!) : this.#local(source)
  }

  async #faultsOfBuiltIn(step: Step): Promise<Fault[]> {
    const { file, specifier } = step
    if (!shimOf(specifier)) return [await this.faultAt(step, `imports "${specifier}", which needs Node.`)]
    const module = this.isLocal(file) ? await this.#parts.modules.get(file) : undefined
    const tokens = module?.tokens ?? (await this.#parts.packages.tokensOf(file))
    return unservedReads(specifier, new MemberReads(tokens).ofModule(specifier))
      .sort((a, b) => a.start - b.start)
      .filter(({ issue }, index, all) => all.findIndex((other) => other.issue === issue) === index)
      .map(({ start, issue }) => ({ file, line: module?.lineOf({ start }), issue }))
  }

  async faultAt({ file, specifier }: Step, issue: string): Promise<Fault> {
    const module = this.isLocal(file) ? await this.#parts.modules.get(file) : undefined
    return { file, line: module?.lineOf({ specifier }), issue }
  }

  async #refuse(step: Step, reason: string): Promise<Result> {
    return this.#failing(step, [await this.faultAt(step, `imports "${step.specifier}", ${reason}`)])
  }

  /** A module that throws. As CommonJS it has every name, so the bundle goes on to find the other faults. */
  #failing({ file, specifier }: Step, faults: Fault[], sideEffects = false): Result {
    const path = `${this.#parts.modules.nameOf(file)} ${specifier} ${faults.length}`
    this.faults.set(path, faults)
    const message = JSON.stringify(`Cannot find "${specifier}" in a page.`)
    const pluginData = `module.exports = {}; throw Object.assign(new Error(${message}), { code: 'MODULE_NOT_FOUND' })`
    return { path, namespace: STAND_IN, sideEffects, pluginData }
  }

  /** The mark hides the extension: for `.mjs`, esbuild would read every import as CommonJS. */
  #pathOf(id: string): string {
    return `${this.#parts.modules.nameOf(id)}?`
  }

  #local(id: string): Result {
    const path = this.#pathOf(id)
    this.locals.set(path, id)
    return { path, namespace: LOCAL }
  }

  #later(target: Result): Result {
    const name = target.namespace === 'file' ? this.#parts.modules.nameOf(target.path!) : target.path
    const path = `${target.namespace} ${name}?`
    this.waiters.push([path, this.#fileOf(target)])
    return { path, namespace: LATER, pluginData: target }
  }

  #fileOf({ namespace, path }: Result): string {
    return namespace === LOCAL ? this.locals.get(path!)! : path!
  }
}
