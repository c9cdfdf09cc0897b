import { dirname, resolve } from 'node:path'
import type * as Esbuild from 'esbuild'
import { fileOf, messageOf, SourceError } from '@mockdock/core/internal'
import { REFERENCE } from '../module-reference.ts'
import { PLAINLY } from './browser-entries.ts'
import { FaultReport, type Fault } from './fault-report.ts'
import { ENTRY, LATER, LOCAL, STAND_IN } from './bundle-facts.ts'
import type { LocalModule } from './local-modules.ts'
import { isOwn, MockImports, type ImportParts } from './mock-imports.ts'
import { OWN } from './page-globals.ts'

const ANY = /^/
const ENTRY_NAME = 'mockdock-entry'

/** What the bundle starts from: `start` and `network`. */
export const MAIN_IMPORTS = `import start from "${ENTRY_NAME}"
import { network } from "${OWN}browser/shims/globals/fetch"`

function withUndefined({ contents, loader }: LocalModule, names: ReadonlySet<string>): Esbuild.OnLoadResult {
  if (loader === 'json') return { contents: `module.exports = JSON.parse(${JSON.stringify(contents)})` }
  const exports = [...names].sort().map((name) => `__mockdock_missing as ${JSON.stringify(name)}`)
  return { contents: `${contents}\nvar __mockdock_missing; export { ${exports.join()} }`, loader }
}

/** Leads esbuild through the mock files once, and keeps what is to be said about them. */
export class MockPlugin {
  /** The names of the `process.env` values that files hold. */
  readonly published = new Set<string>()
  readonly #parts: ImportParts
  readonly #faults: Fault[] = []
  readonly #warnings: Fault[] = []
  /** The files with a top-level `await`. */
  readonly #awaiting = new Set<string>()
  readonly #imports: MockImports

  constructor(parts: ImportParts) {
    this.#parts = parts
    this.#imports = new MockImports(parts)
  }

  setup(build: Esbuild.PluginBuild): void {
    const { root, facts, entries, packages } = this.#parts
    const imports = this.#imports
    entries.build = build
    build.onResolve({ filter: ANY }, ({ path, importer, namespace, kind, pluginData }) => {
      if (pluginData === PLAINLY) return undefined
      if (path === ENTRY_NAME) return { path, namespace: ENTRY }
      if (path.startsWith(OWN)) return imports.own(path.slice(OWN.length))
      if (REFERENCE.test(path)) return imports.fromEntry(path, kind)
      if (namespace === LATER) return pluginData as Esbuild.OnResolveResult
      if (namespace === LOCAL)
        return imports.fromLocal({ file: imports.locals.get(importer)!, specifier: path, kind })
      if (namespace !== 'file' || isOwn(importer)) return undefined
      return imports.fromPackage({ file: importer, specifier: path, kind })
    })
    build.onLoad({ filter: ANY, namespace: ENTRY }, () => ({ contents: facts.entry, resolveDir: root }))
    build.onLoad({ filter: ANY, namespace: STAND_IN }, ({ pluginData }) => ({
      contents: pluginData as string,
      resolveDir: root,
    }))
    build.onLoad({ filter: ANY, namespace: LOCAL }, ({ path }) => this.#loadLocal(path))
    build.onLoad({ filter: ANY, namespace: LATER }, ({ path, pluginData }) => ({
      pluginData,
      contents: facts.awaited.has(path)
        ? `import * as all from "target"\nimport { namespaceToExports } from "${OWN}project/modules/package-exports"\nexport const exports = namespaceToExports(all)`
        : 'export const exports = require("target")',
    }))
    build.onLoad({ filter: /\.[cm]?js$/, namespace: 'file' }, async ({ path }) => {
      if (isOwn(path)) return undefined
      const { contents, hasTopLevelAwait } = await packages.get(path)
      if (hasTopLevelAwait) this.#awaiting.add(path)
      return contents === undefined ? undefined : { contents }
    })
  }

  /** esbuild may bundle a `require` of a module that awaits, and then hands out its exports too early. */
  async checkAwaits(): Promise<void> {
    const { trail, waiters } = this.#imports
    const awaiting = trail.withStaticImporters(this.#awaiting)
    for (const [waiter, file] of waiters) if (awaiting.has(file)) this.#parts.facts.learnOfAwait(waiter)
    for (const step of [...awaiting].flatMap((file) => trail.importsOf(file))) {
      const issue = `requires "${step.specifier}", which has a top-level await. Use import.`
      if (step.kind === 'require-call') this.#faults.push(await this.#imports.faultAt(step, issue))
    }
  }

  /** `outcome` is the bundle's account of itself, or the errors that stopped it. */
  async faults(
    outcome: Esbuild.Metafile | Esbuild.Message[],
  ): Promise<{ lines: string[]; mockFiles: Set<string> }> {
    const errors = Array.isArray(outcome) ? outcome : []
    const outputs = Array.isArray(outcome) ? undefined : Object.values(outcome.outputs)
    const ofImports = [...this.#imports.faults].flatMap(([path, faults]) =>
      (outputs?.some(({ inputs }) => inputs[`${STAND_IN}:${path}`]?.bytesInOutput) ?? true) ? faults : [],
    )
    const ofErrors = await Promise.all(errors.map((error) => this.#faultOf(error)))
    const report = this.#report()
    return {
      lines: await report.describe([...this.#faults, ...ofImports, ...ofErrors]),
      mockFiles: report.mockFiles,
    }
  }

  warnings(): Promise<string[]> {
    return this.#report().describe([...this.#warnings, ...this.#imports.warnings], { withRemedy: false })
  }

  #report(): FaultReport {
    return new FaultReport(this.#imports.trail, this.#parts.modules, (file) => this.#imports.isLocal(file))
  }

  async #loadLocal(path: string): Promise<Esbuild.OnLoadResult> {
    const file = this.#imports.locals.get(path)!
    try {
      const module = await this.#parts.modules.get(file)
      this.#faults.push(...module.faults.map((note) => ({ ...note, file })))
      this.#warnings.push(...module.warnings.map((note) => ({ ...note, file })))
      if (module.hasTopLevelAwait) this.#awaiting.add(file)
      for (const name of module.published) this.published.add(name)
      const missing = this.#parts.facts.missingExports.get(path)
      const { contents, loader } = missing ? withUndefined(module, missing) : module
      return { contents, loader, resolveDir: dirname(fileOf(file)) }
    } catch (error) {
      const line = error instanceof SourceError ? error.position?.line : undefined
      this.#faults.push({ file, line, issue: `cannot be built: ${messageOf(error)}` })
      return { contents: 'module.exports = {}' }
    }
  }

  async #faultOf({ text, location }: Esbuild.Message): Promise<Fault> {
    const { root, modules } = this.#parts
    const [, name] =
      /^No matching export in ".*browser\/helpers\/index\.js" for import "(.*)"$/.exec(text) ?? []
    const issue = name
      ? `imports ${name} from Mockdock, which a page does not have.`
      : `cannot be built: ${text.replace(new RegExp(`"${LOCAL}:(.*?)\\?"`, 'g'), '"$1"')}`
    const local = this.#imports.locals.get(location?.file.slice(LOCAL.length + 1) ?? '')
    if (local === undefined)
      return { file: resolve(root, location?.file ?? ENTRY_NAME), line: undefined, issue }
    return { file: local, line: (await modules.get(local)).lineOf({ line: location!.line }), issue }
  }
}
