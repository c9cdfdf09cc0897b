import { statSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { resolveModulePath } from 'exsolve'
import type { Alias } from '../host.ts'
import { toList } from '../options/field-rules.ts'
import { candidatePaths } from '../run/candidate-paths.ts'
import type { ImportKind, Target } from '../run/module-source.ts'
import { canonicalPath } from './canonical-path.ts'
import type { Tsconfigs } from './tsconfigs.ts'

/** Mockdock's own packages, and the plugins whose mock files run unchanged. */
const HELPER_PACKAGES =
  /^(?:@?mockdock\/(?:core|vite|rspack|rsbuild|cli)|mockdock|(?:vite-plugin-mock-dev-server|rspack-plugin-mock)(?:\/(?:helper|types|rsbuild))?)$/

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    return false
  }
}

/** What Node can load from `node_modules` is left to it. A linked workspace package counts as source. */
function targetOf(path: string): Target {
  const id = canonicalPath(path)
  const isPackage = /[\\/]node_modules[\\/].*\.[cm]?js$|\.node$/.test(id)
  return { kind: isPackage ? 'package' : 'local', id }
}

function applyAlias(specifier: string, { find, replacement }: Alias): string[] {
  if (typeof find !== 'string') {
    return specifier.search(find) === -1 ? [] : toList(replacement).map((to) => specifier.replace(find, to))
  }
  const matches = specifier === find || specifier.startsWith(find.endsWith('/') ? find : `${find}/`)
  return matches ? toList(replacement).map((to) => to + specifier.slice(find.length)) : []
}

/** Finds what a specifier means, as the app's bundler would. */
export class Resolver {
  readonly #root: string
  readonly #aliases: readonly Alias[]
  readonly #tsconfigs: Tsconfigs
  readonly #onLookUp: (path: string) => void

  /** `onLookUp` hears of each local path that is tried, since a file may appear there later. */
  constructor(
    root: string,
    aliases: readonly Alias[],
    tsconfigs: Tsconfigs,
    onLookUp: (path: string) => void,
  ) {
    this.#root = root
    this.#aliases = aliases
    this.#tsconfigs = tsconfigs
    this.#onLookUp = onLookUp
  }

  resolve(written: string, folder: string, kind: ImportKind): Target | undefined {
    if (HELPER_PACKAGES.test(written)) return { kind: 'helpers', id: written }
    // Before aliases, which may point a built-in at a polyfill for the browser.
    if (isBuiltin(written))
      return { kind: 'package', id: written.startsWith('node:') ? written : `node:${written}` }
    const specifier = written.startsWith('file:') ? fileURLToPath(written) : written.replace(/\?raw$/, '')

    const aliased = this.#aliases
      .map((alias) => applyAlias(specifier, alias))
      .find((found) => found.length > 0)
    for (const candidate of aliased ?? []) {
      const target =
        this.#resolvePlain(candidate, this.#root, kind) ?? this.#resolvePlain(candidate, folder, kind)
      if (target) return target
    }
    return this.#resolvePlain(specifier, folder, kind)
  }

  #resolvePlain(specifier: string, folder: string, kind: ImportKind): Target | undefined {
    if (/^\.\.?(?:[\\/]|$)/.test(specifier)) return this.#findFile(resolve(folder, specifier))
    // To Vite, `/src/x` starts at the root.
    if (isAbsolute(specifier))
      return this.#findFile(resolve(specifier)) ?? this.#findFile(join(this.#root, specifier))
    for (const path of this.#tsconfigs.pathsFor(specifier, folder)) {
      const target = this.#findFile(resolve(path))
      if (target) return target
    }
    return (
      this.#findPackage(specifier, folder, kind) ??
      this.#findPackage(specifier, folder, kind === 'import' ? 'require' : 'import')
    )
  }

  #findFile(base: string): Target | undefined {
    this.#onLookUp(base)
    const path = candidatePaths(base).find(isFile)
    return path === undefined ? undefined : targetOf(path)
  }

  #findPackage(specifier: string, folder: string, kind: ImportKind): Target | undefined {
    try {
      return targetOf(
        resolveModulePath(specifier, {
          from: [folder, this.#root].map((from) => pathToFileURL(join(from, '_'))),
          conditions: ['node', kind, 'module-sync'],
          extensions: ['.js', '.json', '.mjs', '.cjs', '.ts'],
          suffixes: ['', '/index'],
          cache: false,
        }),
      )
    } catch {
      return undefined
    }
  }
}
