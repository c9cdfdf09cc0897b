import { resolve } from 'node:path'
import type * as Esbuild from 'esbuild'
import { installedFolderOf, isFile, replacesForBrowsers } from '@mockdock/core/internal'

export type Found = Pick<Esbuild.OnResolveResult, 'namespace' | 'sideEffects'> & { path: string }

/** Marks a question to esbuild's own resolver, which the plugin must let pass. */
export const PLAINLY = Symbol('plainly')

/** What esbuild by itself finds for a browser. Asking is slow, so the answers serve every attempt. */
export class BrowserEntries {
  /** The attempt that is under way. */
  build!: Esbuild.PluginBuild
  readonly #answers = new Map<string, Promise<Found | undefined>>()
  readonly #replaces = new Map<string, boolean>()

  find(
    specifier: string,
    folder: string,
    kind: Esbuild.ImportKind = 'import-statement',
  ): Promise<Found | undefined> {
    const key = `${kind}\0${folder}\0${specifier}`
    if (!this.#answers.has(key)) this.#answers.set(key, this.#ask(specifier, folder, kind))
    return this.#answers.get(key)!
  }

  /** Only the path, which for most imports within a package needs no asking. */
  async pathOf(specifier: string, folder: string, kind: Esbuild.ImportKind): Promise<string | undefined> {
    const installed = specifier.startsWith('.') ? installedFolderOf(folder) : undefined
    if (installed !== undefined) {
      if (!this.#replaces.has(installed)) this.#replaces.set(installed, replacesForBrowsers(installed))
      const path = resolve(folder, specifier)
      if (!this.#replaces.get(installed) && isFile(path)) return path
    }
    return (await this.find(specifier, folder, kind))?.path
  }

  async #ask(specifier: string, resolveDir: string, kind: Esbuild.ImportKind): Promise<Found | undefined> {
    const { errors, external, path, namespace, sideEffects } = await this.build.resolve(specifier, {
      kind,
      resolveDir,
      pluginData: PLAINLY,
    })
    return errors.length > 0 || external ? undefined : { path, namespace, sideEffects }
  }
}
