import { dirname, join, resolve } from 'node:path'
import { SourceError } from '../../base/source-error.ts'
import type { PageFiles } from '../../model/host.ts'
import type { MockServerPluginOptions } from '../../model/options.ts'
import { relativePath } from '../../node/disk/canonical-path.ts'
import { candidatePaths } from '../../project/modules/candidate-paths.ts'
import type { Role } from '../../project/modules/entry.ts'
import type { CompiledModule, ImportKind, ModuleSource, Target } from '../../project/modules/module-source.ts'
import { namespaceToExports } from '../../project/modules/package-exports.ts'
import type { LinkedPlugin } from '../../project/plugins/plugin.ts'
import { LOADED } from '../../project/modules/file-forms.ts'

export interface SnapshotModule extends Omit<CompiledModule, 'prelude'> {
  /** An index into `preludes`. */
  prelude?: number
  /** By `kind specifier`. A local `id` is a key of `modules`; a package's is a key of `packages`. */
  targets: Record<string, Target>
}

/** A project's mocks, compiled. Every path is from the service's folder, with forward slashes. */
export interface Snapshot {
  root: string
  entries: [file: string, role: Role][]
  modules: Record<string, SnapshotModule>
  preludes: string[]
  env: ModuleSource['env']
  expressions: ModuleSource['expressions']
}

export type PackageLoader = { require: () => unknown } | { import: () => Promise<Record<string, unknown>> }

/** All that the build writes into `index.js`. */
export interface ServiceSetup {
  folder: string
  port: number
  options: MockServerPluginOptions
  snapshot: Snapshot
  /** Their paths are from the folder. */
  plugins: LinkedPlugin[]
  /** Left out with `inspector: false`. */
  page: PageFiles | undefined
  packages: Record<string, PackageLoader>
}

/** Gives the runner the modules that the build compiled. */
export class SnapshotSource implements ModuleSource {
  readonly env: ModuleSource['env']
  readonly expressions: ModuleSource['expressions']
  readonly #setup: ServiceSetup
  /** By their paths from the folder. A snapshot's own keys may climb more folders than the service is deep. */
  readonly #modules = new Map<string, SnapshotModule>()

  constructor(setup: ServiceSetup) {
    this.#setup = setup
    this.env = setup.snapshot.env
    this.expressions = setup.snapshot.expressions
    for (const [key, module] of Object.entries(setup.snapshot.modules)) {
      const path = relativePath(setup.folder, join(setup.folder, key))
      if (this.#modules.has(path))
        throw new Error(
          `[mockdock] In ${setup.folder}, the module "${key}" has the same path as another. Move the service to a deeper folder.`,
        )
      this.#modules.set(path, module)
    }
  }

  resolve(specifier: string, importer: string, kind: ImportKind): Target {
    if (specifier.endsWith(LOADED)) return { kind: 'local', id: specifier }
    const target = this.#moduleAt(importer)?.targets[`${kind} ${specifier}`]
    if (target)
      return target.kind === 'local' ? { kind: 'local', id: join(this.#setup.folder, target.id) } : target
    // A specifier that is only known now, such as `./pages/${name}.ts`.
    const id = candidatePaths(resolve(dirname(importer), specifier)).find((path) => this.#moduleAt(path))
    if (id) return { kind: 'local', id }
    if (process.getBuiltinModule(specifier)) return { kind: 'package', id: specifier }
    throw Object.assign(new Error(`Cannot find "${specifier}": it was not part of the build.`), {
      code: 'MODULE_NOT_FOUND',
    })
  }

  prepare(): undefined {
    return undefined
  }

  get(file: string): CompiledModule {
    const module = this.#moduleAt(file)
    if (!module) throw new SourceError('it did not compile when the folder was built.', file)
    const { prelude, ...compiled } = module
    return {
      ...compiled,
      prelude: prelude === undefined ? undefined : this.#setup.snapshot.preludes[prelude],
    }
  }

  async importPackage(id: string): Promise<unknown> {
    const loader = this.#setup.packages[id]
    return loader && 'import' in loader ? namespaceToExports(await loader.import()) : this.requirePackage(id)
  }

  requirePackage(id: string): unknown {
    const loader = this.#setup.packages[id]
    return loader && 'require' in loader ? loader.require() : process.getBuiltinModule(id)
  }

  #moduleAt(file: string): SnapshotModule | undefined {
    return this.#modules.get(relativePath(this.#setup.folder, file))
  }
}
