import { existsSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join, resolve } from 'node:path'
import type * as GetTsconfig from 'get-tsconfig'
import { messageOf } from '../../base/show-value.ts'

const require = createRequire(import.meta.url)

interface Project {
  compilerOptions: string
  paths: GetTsconfig.PathsMatcher[]
}

const NO_PROJECT: Project = { compilerOptions: '{}', paths: [] }

// Not `verbatimModuleSyntax`: a type imported without `type` should not stop a mock from loading.
const OPTIONS_THAT_CHANGE_CODE = new Set([
  'experimentalDecorators',
  'useDefineForClassFields',
  'target',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
])

export function isTsconfig(path: string): boolean {
  return /^[jt]sconfig.*\.json$/.test(basename(path))
}

/** The `tsconfig.json` or `jsconfig.json` that is nearest to each file. */
export class Tsconfigs {
  /** Why each that could not be read was left out. */
  readonly faults = new Map<string, string>()
  readonly #byFolder = new Map<string, Project>()
  readonly #warn: (message: string) => void

  constructor(warn: (message: string) => void) {
    this.#warn = warn
  }

  compilerOptionsFor(file: string): string {
    return this.#projectOf(dirname(file)).compilerOptions
  }

  /** Where `paths` and `baseUrl` say that a specifier may be. */
  pathsFor(specifier: string, folder: string): string[] {
    return this.#projectOf(folder).paths.flatMap((match) => match(specifier))
  }

  clear(): void {
    this.#byFolder.clear()
    this.faults.clear()
  }

  #projectOf(folder: string): Project {
    let project = this.#byFolder.get(folder)
    if (!project) {
      const path = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(existsSync)
      project = path
        ? this.#read(path)
        : dirname(folder) === folder
          ? NO_PROJECT
          : this.#projectOf(dirname(folder))
      this.#byFolder.set(folder, project)
    }
    return project
  }

  #read(path: string): Project {
    const { parseTsconfig, createPathsMatcher } = require('get-tsconfig') as typeof GetTsconfig
    try {
      const main = { path, config: parseTsconfig(path) }
      // Vite's templates keep `paths` in a referenced config that does not include the mock folder.
      const referenced = (main.config.references ?? [])
        .map((reference) => resolve(dirname(path), reference.path))
        .filter((target) => statSync(target, { throwIfNoEntry: false })?.isFile())
        .map((target) => ({ path: target, config: parseTsconfig(target) }))
      const configs = [main, ...referenced]
      const options = configs
        .toReversed()
        .flatMap(({ config }) => Object.entries(config.compilerOptions ?? {}))
        .filter(([name]) => OPTIONS_THAT_CHANGE_CODE.has(name))
      return {
        compilerOptions: JSON.stringify({ compilerOptions: Object.fromEntries(options) }),
        paths: configs.flatMap((config) => createPathsMatcher(config) ?? []),
      }
    } catch (error) {
      this.faults.set(path, `${path} cannot be read, so mocks load without it: ${messageOf(error)}`)
      this.#warn(this.faults.get(path)!)
      return NO_PROJECT
    }
  }
}
