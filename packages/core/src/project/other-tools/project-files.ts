import { readFileSync } from 'node:fs'
import { basename, join, posix } from 'node:path'
import { isRecord } from '../../base/field-rules.ts'
import { listFiles } from '../../node/disk/list-files.ts'
import { decodeText } from '../formats/decode-text.ts'
import { parseJson } from '../formats/parse-json.ts'

export const CODE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/i

/** Mockdock loads these with no option, and there may be thousands. */
export const OWN_FILE = /\.mock\.\w+$/i

/** Where projects keep the list of their bundler's plugins, besides the config itself. */
export const PLUGIN_FOLDERS = ['build', 'config', 'vite', 'plugins']

const NOT_SOURCE = /^(?:dist|out|target|coverage|vendor|third_party|venv|testdata|_*fixtures_*)$/i
const SEARCH_DEPTH = 8

export function commonFolder(files: string[]): string {
  let folder = posix.dirname(files[0]!)
  while (folder !== '.' && !files.every((file) => file.startsWith(`${folder}/`)))
    folder = posix.dirname(folder)
  return folder
}

/** For an option that takes files and folders: a few files by name, and more by the folders that hold them. */
export function briefly(files: string[]): string | string[] {
  const topOf = (file: string): string => file.split('/', 1)[0]!
  const places = [...new Set(files.map(topOf))].flatMap((top) => {
    const group = files.filter((file) => topOf(file) === top)
    return group.length > 3 ? commonFolder(group) : group
  })
  return places.length === 1 ? places[0]! : places
}

/** Looks at a project without running any of it. Names are from its root, with forward slashes. */
export class ProjectFiles {
  readonly root: string
  readonly #manifest: Record<string, unknown>
  #all: string[] | undefined

  constructor(root: string) {
    this.root = root
    this.#manifest = this.json('package.json')
  }

  dependsOn(...names: string[]): boolean {
    const lists = [this.#manifest.dependencies, this.#manifest.devDependencies].filter(isRecord)
    return names.some((name) => lists.some((list) => name in list))
  }

  get scripts(): string[] {
    return isRecord(this.#manifest.scripts) ? Object.values(this.#manifest.scripts).map(String) : []
  }

  /** Empty when the file cannot be read. */
  text(name: string): string {
    try {
      return decodeText(readFileSync(join(this.root, name)), name, true)
    } catch {
      return ''
    }
  }

  json(name: string): Record<string, unknown> {
    try {
      const value = parseJson(this.text(name), name)
      return isRecord(value) ? value : {}
    } catch {
      return {}
    }
  }

  codeIn(folder: string, depth?: number): string[] {
    return listFiles(join(this.root, folder), { depth })
      .filter((name) => CODE_FILE.test(name))
      .map((name) => posix.join(folder, name))
  }

  /** Searches the whole project, but for what is built, copied or test data. Those nearest the root come first. */
  named(pattern: RegExp): string[] {
    const depthOf = (name: string): number => name.split('/').length
    const enters = (folder: string): boolean => !NOT_SOURCE.test(basename(folder))
    this.#all ??= listFiles(this.root, { depth: SEARCH_DEPTH, enters }).sort(
      (a, b) => depthOf(a) - depthOf(b),
    )
    return this.#all.filter((name) => pattern.test(name))
  }

  /** Whether the file imports or requires exactly this specifier. */
  imports(name: string, specifier: string): boolean {
    const found = this.text(name).matchAll(/\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g)
    return [...found].some((match) => match[1] === specifier)
  }
}
