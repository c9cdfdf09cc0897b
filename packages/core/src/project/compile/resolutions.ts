import { dirname } from 'node:path'
import { isKnownQuery, splitQuery } from '../modules/file-forms.ts'
import type { ImportKind, Target } from '../modules/module-source.ts'
import type { Resolver } from './resolver.ts'

interface Resolution {
  specifier: string
  folder: string
  kind: ImportKind
  target: Target | undefined
  importers: Set<string>
}

function remedyFor(specifier: string): string {
  const [, query] = splitQuery(specifier)
  if (!isKnownQuery(query))
    return `"${query}" needs the host's plugins, which mocks do not use. Use ?raw or ?url.`
  return /^[./]/.test(specifier)
    ? 'Create the file, or correct the path.'
    : 'Install the package, or add an alias or a tsconfig path for it.'
}

export function cannotFind(specifier: string): string {
  return `Cannot find "${specifier}". ${remedyFor(specifier)}`
}

/** Remembers what each import resolved to, or that it did not, and can tell when that has changed. */
export class Resolutions {
  readonly #resolver: Resolver
  readonly #known = new Map<string, Resolution>()

  constructor(resolver: Resolver) {
    this.#resolver = resolver
  }

  resolve(specifier: string, importer: string, kind: ImportKind): Target {
    const folder = dirname(importer)
    const key = `${kind}\0${folder}\0${specifier}`
    let known = this.#known.get(key)
    if (!known) {
      known = {
        specifier,
        folder,
        kind,
        target: this.#resolver.resolve(specifier, folder, kind),
        importers: new Set(),
      }
      this.#known.set(key, known)
    }
    known.importers.add(importer)
    if (known.target) return known.target
    throw Object.assign(new Error(cannotFind(specifier)), {
      code: 'MODULE_NOT_FOUND',
    })
  }

  /** Resolves everything again. Returns the files with an import that now means something else. */
  refresh(): string[] {
    const affected: string[] = []
    for (const [key, { specifier, folder, kind, target, importers }] of this.#known) {
      if (this.#resolver.resolve(specifier, folder, kind)?.id === target?.id) continue
      this.#known.delete(key)
      for (const importer of importers) affected.push(importer)
    }
    return affected
  }

  forget(files: readonly string[]): void {
    for (const [key, { importers }] of this.#known) {
      for (const file of files) importers.delete(file)
      if (importers.size === 0) this.#known.delete(key)
    }
  }
}
