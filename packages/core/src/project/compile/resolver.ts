import { existsSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Alias } from '../../model/host.ts'
import { toList } from '../../base/field-rules.ts'
import { installedFolderOf, packageFolderOf } from '../../node/disk/packages.ts'
import { filePaths, indexPaths } from '../modules/candidate-paths.ts'
import { formFor, isKnownQuery, splitQuery } from '../modules/file-forms.ts'
import type { ImportKind, Target } from '../modules/module-source.ts'
import { canonicalPath } from '../../node/disk/canonical-path.ts'
import { isFile } from '../../node/disk/folder-entries.ts'
import { entryOf, hasExports, isForBundlers, mappedImports } from './package-entry.ts'
import type { Tsconfigs } from './tsconfigs.ts'
import type { ProjectHost } from '../plugins/plugin.ts'
import { findExport } from './find-export.ts'

/** Mockdock's own packages, and the plugins whose mock files run unchanged. */
export const HELPER_PACKAGES =
  /^(?:@?mockdock\/(?:core|vite|rspack|rsbuild|cli)|mockdock|(?:vite-plugin-mock-dev-server|rspack-plugin-mock)(?:\/(?:helper|types|rsbuild))?)$/

const RELATIVE = /^\.\.?(?:[\\/]|$)/

/** A mock runs in Node, so these are used only for a package that offers nothing else. */
const LAST_RESORTS = ['browser', 'module', 'webpack', 'worker', 'import', 'require']

/**
 * What Node can load from `node_modules` is left to it. A linked workspace package counts as source, and
 * so does a file that `needsCompiling`.
 */
function targetOf(path: string, needsCompiling = false): Target {
  const id = canonicalPath(path)
  const installed = /\.[cm]?js$/.test(id) ? installedFolderOf(id) : undefined
  const isPackage = id.endsWith('.node') || (installed && !needsCompiling && !isForBundlers(installed))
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
  readonly #conditions: readonly string[]
  readonly #tsconfigs: Tsconfigs
  readonly #onLookUp: (path: string) => void
  readonly #plugins: ProjectHost['plugins']

  /** `onLookUp` hears of each local path that is tried, since a file may appear there later. */
  constructor(
    { root, aliases = [], conditions = [], plugins }: ProjectHost,
    tsconfigs: Tsconfigs,
    onLookUp: (path: string) => void,
  ) {
    this.#root = root
    this.#aliases = aliases
    this.#conditions = conditions.filter((name) => !LAST_RESORTS.includes(name))
    this.#tsconfigs = tsconfigs
    this.#onLookUp = onLookUp
    this.#plugins = plugins
  }

  resolve(written: string, folder: string, kind: ImportKind): Target | undefined {
    if (HELPER_PACKAGES.test(written) || this.#plugins.some((plugin) => plugin.standsIn?.(written, 'node')))
      return { kind: 'helpers', id: written }
    // Before aliases, which may point a built-in at a polyfill for the browser.
    if (isBuiltin(written))
      return { kind: 'package', id: written.startsWith('node:') ? written : `node:${written}` }
    const [path, query] = splitQuery(written)
    const isUrl = path.startsWith('file:')
    if (!isUrl && !isKnownQuery(query)) return undefined
    const target =
      this.#resolveFile(isUrl ? fileURLToPath(path) : path, folder, kind) ??
      (query === '?raw' ? this.#findInPackage(path, folder) : undefined)
    const form = target && formFor(target.id, query)
    return form ? { kind: 'local', id: `${target.id}?${form}` } : target
  }

  /** The local folder that the start of a glob means. It need not exist yet. */
  locateFolder(written: string, from: string): string | undefined {
    // An alias such as `@/*` matches only with something after it.
    const inner = `${written.replace(/\/$/, '')}/_`
    const folders = [...this.#aliased(inner), inner]
      .flatMap((path) => {
        if (RELATIVE.test(path)) return [resolve(path === inner ? from : this.#root, path)]
        if (!isAbsolute(path))
          return [...this.#tsconfigs.pathsFor(path, from), ...this.#mapped(path, from, 'import')]
        return path === inner || !path.startsWith(this.#root) ? [join(this.#root, path), path] : [path]
      })
      .map((path) => resolve(path, '..'))
    return folders.find((folder) => existsSync(folder)) ?? folders[0]
  }

  #aliased(specifier: string): string[] {
    return this.#aliases.map((alias) => applyAlias(specifier, alias)).find((found) => found.length > 0) ?? []
  }

  #resolveFile(specifier: string, folder: string, kind: ImportKind): Target | undefined {
    for (const candidate of this.#aliased(specifier)) {
      const target =
        this.#resolvePlain(candidate, this.#root, kind) ?? this.#resolvePlain(candidate, folder, kind)
      if (target) return target
    }
    return this.#resolvePlain(specifier, folder, kind)
  }

  #resolvePlain(specifier: string, folder: string, kind: ImportKind): Target | undefined {
    // An installed package gets here only if it needed compiling, and then so do its other files.
    if (RELATIVE.test(specifier))
      return this.#findFile(resolve(folder, specifier), installedFolderOf(folder) !== undefined)
    // To Vite, `/src/x` starts at the root, and `/logo.svg` may lie in `public/`.
    if (isAbsolute(specifier))
      return (
        this.#findFile(resolve(specifier)) ??
        this.#findFile(join(this.#root, specifier)) ??
        this.#findFile(join(this.#root, 'public', specifier))
      )
    for (const path of this.#tsconfigs.pathsFor(specifier, folder)) {
      const target = this.#findFile(resolve(path))
      if (target) return target
    }
    let target = this.findPackage(specifier, folder, kind)
    for (const path of target ? [] : this.#mapped(specifier, folder, kind)) target ??= this.#findFile(path)
    return target
  }

  #mapped(specifier: string, folder: string, kind: ImportKind): string[] {
    return specifier.startsWith('#')
      ? mappedImports(specifier, folder, ['node', kind, ...this.#conditions])
      : []
  }

  #findFile(base: string, needsCompiling = false): Target | undefined {
    this.#onLookUp(base)
    const path = filePaths(base).find(isFile) ?? entryOf(base) ?? indexPaths(base).find(isFile)
    return path === undefined ? undefined : targetOf(path, needsCompiling)
  }

  protected findPackage(specifier: string, folder: string, kind: ImportKind): Target | undefined {
    const under = (...conditions: string[]): string | undefined =>
      findExport(specifier, [folder, this.#root], ['node', 'module-sync', ...conditions])
    const otherKind = kind === 'import' ? 'require' : 'import'
    const forNode =
      under(kind, ...this.#conditions) ??
      under(otherKind, ...this.#conditions) ??
      under(kind) ??
      under(otherKind)
    if (forNode) return targetOf(forNode)
    // A build runs under `production`, where a package that only mocks use may have nothing built.
    const forBundlers =
      under(...LAST_RESORTS, ...this.#conditions) ??
      under(kind, 'development') ??
      this.#findByManifest(specifier, folder)
    return forBundlers === undefined ? undefined : targetOf(forBundlers, true)
  }

  /** A package's `exports` limit what may be run, but any of its files may be read as text. */
  #findInPackage(specifier: string, folder: string): Target | undefined {
    const [, name, inner] = /^((?:@[^/]+\/)?\w[^/]*)\/(.+)/.exec(specifier) ?? []
    const find = (wanted: string): string | undefined =>
      findExport(wanted, [folder, this.#root], ['node', ...LAST_RESORTS])
    // Its `exports` may hide its manifest too.
    const known = name && (find(`${name}/package.json`) ?? find(name))
    const top = known && (installedFolderOf(known) ?? packageFolderOf(dirname(known)))
    const path = top && join(top, inner!)
    return path && isFile(path) ? targetOf(path) : undefined
  }

  /** The entries that Node's `import` does not follow: `module`, and the manifest of a package's subfolder. */
  #findByManifest(specifier: string, folder: string): string | undefined {
    const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? ''
    const installed = [folder, this.#root]
      .flatMap((from) => createRequire(join(from, '_')).resolve.paths(name) ?? [])
      .find((modules) => isFile(join(modules, name, 'package.json')))
    return installed && !hasExports(join(installed, name)) ? entryOf(join(installed, specifier)) : undefined
  }
}
