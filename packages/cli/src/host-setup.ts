import { readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import type { MockServerPluginOptions as Options } from '@mockdock/core'
import {
  dependenciesOf,
  findPluginImports,
  OLD_PLUGINS,
  ProjectFiles,
  spellOptions,
  type PluginImport,
} from '@mockdock/core/command'
import { paint } from './output.ts'

// Rsbuild comes before Rspack, which it is built on.
const HOSTS = [
  { name: 'rsbuild', dependency: '@rsbuild/core', adapter: 'rsbuild', plugin: 'pluginMockServer' },
  { name: 'vite', dependency: 'vite', adapter: 'vite', plugin: 'mockDevServerPlugin' },
  { name: 'rspack', dependency: '@rspack/core', adapter: 'rspack', plugin: 'MockServerPlugin' },
  { name: 'webpack', dependency: 'webpack', adapter: 'rspack', plugin: 'MockServerPlugin' },
]

/** In a monorepo, a folder further up may hold the dependency. */
function dependsOnRootPackage(folder: string): boolean {
  const names = dependenciesOf(folder)
  if (names.some((name) => /^@?mockdock(?:\/|$)/.test(name))) return names.includes('mockdock')
  return dirname(folder) !== folder && dependsOnRootPackage(dirname(folder))
}

/** How this project takes Mockdock in, and what to tell its user about that. */
export class HostSetup {
  readonly #files: string[]
  readonly #dependencies: string[]
  readonly #imports: PluginImport[]
  readonly #host: (typeof HOSTS)[number] | undefined
  /** An install from git is the one package `mockdock`. */
  readonly #isRootPackage: boolean

  constructor(root: string) {
    this.#files = readdirSync(root)
    this.#dependencies = dependenciesOf(root)
    this.#imports = findPluginImports(new ProjectFiles(root))
    this.#isRootPackage = dependsOnRootPackage(root)
    this.#host =
      HOSTS.find(({ name }) => this.#configOf(name)) ??
      HOSTS.find(({ dependency }) => this.#dependencies.includes(dependency))
  }

  /** What a mock file imports from. */
  get helpers(): string {
    if (this.#host) return this.#packageOf(this.#host.adapter)
    return this.#isRootPackage ? 'mockdock' : '@mockdock/cli'
  }

  /** Says whether the project has a plugin that Mockdock takes the place of. */
  showSwaps(): boolean {
    const swaps = this.#imports.filter(({ isOld }) => isOld)
    for (const { file, specifier, adapter } of swaps) {
      console.log(`Found ${specifier}. Keep its mock files and options, and swap the import in ${file}:\n`)
      console.log(paint('red', `  - from '${specifier}'`))
      console.log(paint('green', `  + from '${this.#packageOf(adapter)}'\n`))
    }
    const listed = Object.keys(OLD_PLUGINS).find((name) => this.#dependencies.includes(name))
    if (swaps.length > 0 || !listed) return swaps.length > 0
    const swapped = this.#imports[0]?.file
    const ours = this.#host ? this.helpers : this.#packageOf(OLD_PLUGINS[listed]!)
    console.log(
      swapped
        ? `Found ${listed}, and ${swapped} imports Mockdock in its place already.`
        : `Found ${listed}. Keep its mock files and options. Where a config imports it, import '${ours}' instead.`,
    )
    return true
  }

  /** Options that serve what the project has already. */
  showOptions(options: Options): void {
    // umi may bring Vite or webpack along, but has no config of theirs.
    if (this.#host && (this.#configOf(this.#host.name) || this.#imports[0])) return this.#showPlugin(options)
    const config = this.#configOf('mockdock') ?? 'mockdock.config.json'
    console.log(`Put these options in ${config}, then run mockdock:\n`)
    console.log(paint('cyan', `  ${JSON.stringify(options, null, 1).replace(/\n */g, ' ')}\n`))
  }

  showServing(dir: string): void {
    if (this.#host) return this.#showPlugin(dir === 'mock' ? {} : { dir })
    console.log(`Found no Vite, Rspack or Rsbuild here. Serve it with: ${paint('cyan', `mockdock ${dir}`)}`)
  }

  #showPlugin(options: Options): void {
    const { name, adapter, plugin } = this.#host!
    const given = Object.keys(options).length > 0 ? spellOptions(options) : ''
    const call = `${adapter === 'rspack' ? 'new ' : ''}${plugin}(${given})`
    const present = this.#imports[0]?.file
    if (!present) {
      console.log(`Add the plugin to ${this.#configOf(name) ?? `${name}.config.js`}:\n`)
      console.log(paint('cyan', `  import { ${plugin} } from '${this.helpers}'\n\n  plugins: [${call}]\n`))
    } else if (given) {
      console.log(`In ${present}, give the plugin these options, unless it has them:\n`)
      console.log(paint('cyan', `  ${call}\n`))
    } else console.log(`${present} imports the plugin already.`)
  }

  #configOf(name: string): string | undefined {
    return this.#files.find((file) => file.startsWith(`${name}.config.`))
  }

  #packageOf(adapter: string): string {
    return `${this.#isRootPackage ? '' : '@'}mockdock/${adapter}`
  }
}
