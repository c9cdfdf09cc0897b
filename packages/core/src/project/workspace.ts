import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { HttpError } from '../base/http-error.ts'
import { messageOf } from '../base/show-value.ts'
import type { Workspace } from '../model/workspace.ts'
import { canonicalPath } from '../node/disk/canonical-path.ts'
import { dependenciesOf } from '../node/disk/packages.ts'
import { openEditor } from '../node/inspector/open-editor.ts'
import type { Loader } from './loader.ts'

const HELPER_PACKAGES = [
  'mockdock',
  '@mockdock/vite',
  '@mockdock/rsbuild',
  '@mockdock/rspack',
  '@mockdock/cli',
  '@mockdock/core',
]

/** Saves new mock files into a project, and opens its files in an editor. */
export class ProjectWorkspace implements Workspace {
  readonly #root: string
  readonly #nameOf: (path: string) => string
  readonly #loader: () => Loader

  constructor(root: string, nameOf: (path: string) => string, loader: () => Loader) {
    this.#root = root
    this.#nameOf = nameOf
    this.#loader = loader
  }

  helpersPackage(): string | undefined {
    const installed = dependenciesOf(this.#root)
    // Among another tool's files, only `defineMock` marks a mock as one of ours.
    return (
      HELPER_PACKAGES.find((name) => installed.includes(name)) ??
      (this.#loader().folder.isForeign ? 'mockdock' : undefined)
    )
  }

  nameFor(stem: string): string {
    return this.#nameOf(this.#freePath(stem))
  }

  async save(stem: string, code: string): Promise<string> {
    const path = this.#freePath(stem)
    try {
      // In one go, so that the watcher cannot load half of it.
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, code, { flag: 'wx' })
    } catch (error) {
      // Another server has taken the name meanwhile.
      if ((error as NodeJS.ErrnoException).syscall === 'open' && lstatSync(path, { throwIfNoEntry: false }))
        return this.save(stem, code)
      throw new HttpError(500, `${this.#nameOf(path)} could not be written: ${messageOf(error)}`)
    }
    await this.#loader().take(canonicalPath(path))
    return this.#nameOf(path)
  }

  has(name: string): boolean {
    return this.#loader().has(resolve(this.#root, name))
  }

  async open(place: string): Promise<void> {
    const name = place.replace(/(?::\d+){1,2}$/, '')
    if (!existsSync(resolve(this.#root, name)))
      throw new HttpError(404, `${name} is not a file on this disk.`)
    await openEditor(resolve(this.#root, place))
  }

  #freePath(stem: string): string {
    const { folder } = this.#loader()
    for (let count = 1; ; count++) {
      const path = folder.pathToLoad(count === 1 ? stem : `${stem}-${count}`)
      if (!path) {
        throw new HttpError(
          409,
          `A new file in ${folder.name}/ would not be loaded. Let the include and exclude options take "**/*.mock.ts".`,
        )
      }
      if (!lstatSync(path, { throwIfNoEntry: false })) return path
    }
  }
}
