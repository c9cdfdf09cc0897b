import { isBuiltin } from 'node:module'
import { installedNameOf } from '../../node/disk/packages.ts'
import { mockProcess } from '../../node/process/exit-guard.ts'
import type { ModuleSource } from '../modules/module-source.ts'

type Outcome = { value: unknown } | { error: unknown }

function includesPackageAt(ids: Iterable<string>, file: string): boolean {
  const name = installedNameOf(file)
  return name !== undefined && [...ids].some((id) => installedNameOf(id) === name)
}

/** The packages and built-ins that local files import. Node loads them, once. */
export class Packages {
  readonly #source: ModuleSource
  readonly #outcomes = new Map<string, Outcome>()
  readonly #importing = new Set<string>()

  constructor(source: ModuleSource) {
    this.#source = source
  }

  has(id: string): boolean {
    return this.#outcomes.has(id)
  }

  /** Whether `get` gives it without running a package's code, and without throwing. */
  isReady(id: string): boolean {
    const outcome = this.#outcomes.get(id)
    return outcome ? 'value' in outcome : id.startsWith('node:') && isBuiltin(id)
  }

  /** It never rejects: `get` throws the failure. */
  async import(id: string): Promise<void> {
    this.#importing.add(id)
    try {
      this.#outcomes.set(id, { value: await this.#source.importPackage(id) })
    } catch (error) {
      this.#outcomes.set(id, { error })
    }
    this.#importing.delete(id)
  }

  get(id: string): unknown {
    const outcome = this.#outcomes.get(id) ?? { value: this.#source.requirePackage(id) }
    if ('error' in outcome) throw outcome.error
    this.#outcomes.set(id, outcome)
    return outcome.value === process ? mockProcess : outcome.value
  }

  forgetFailures(): void {
    for (const [id, outcome] of this.#outcomes) if ('error' in outcome) this.#outcomes.delete(id)
  }

  /** Whether a stack frame's file belongs to a package that a module imported. */
  isUsedAt(file: string): boolean {
    return includesPackageAt(this.#outcomes.keys(), file)
  }

  /** The same for a package whose import is under way. */
  isLoadingAt(file: string): boolean {
    return includesPackageAt(this.#importing, file)
  }
}
