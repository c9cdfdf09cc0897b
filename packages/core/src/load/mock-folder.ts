import { readdirSync, statSync, type Dirent } from 'node:fs'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import { toList } from '../options/field-rules.ts'
import type { MockServerPluginOptions } from '../options/options.ts'
import { canonicalPath } from './resolver.ts'

const DEFAULT_INCLUDE = '**/*.mock.{js,ts,cjs,mjs,cts,mts,json,json5}'

export interface FolderFile {
  /** Canonical. */
  path: string
  /** From the mock folder, with forward slashes. */
  name: string
}

export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep)
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

function kindOf(entry: Dirent, path: string): Pick<Dirent, 'isFile' | 'isDirectory'> | undefined {
  try {
    return entry.isSymbolicLink() ? statSync(path) : entry
  } catch {
    return undefined
  }
}

/** The folder that holds the mocks, and which of its files count. */
export class MockFolder {
  readonly path: string
  readonly #fromRoot: string
  readonly #included: (name: string) => boolean
  readonly #excluded: (name: string) => boolean
  readonly #entersDotFolders: boolean

  constructor(root: string, { dir, include, exclude }: MockServerPluginOptions) {
    this.path = resolve(root, dir ?? 'mock')
    this.#fromRoot = relative(root, this.path).replaceAll(sep, '/')
    const clean = (glob: string): string =>
      (isAbsolute(glob) ? relative(root, glob) : glob).replaceAll(sep, '/').replace(/^\.\//, '')
    const globs = toList(include ?? DEFAULT_INCLUDE)
    const wanted = globs.filter((glob) => !glob.startsWith('!')).map(clean)
    const negated = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
    const unwanted = [...toList(exclude), ...negated].map(clean).filter((glob) => glob !== '')
    this.#included = picomatch(wanted, { nocase: true })
    this.#excluded = picomatch([...unwanted, ...unwanted.map((glob) => `${glob.replace(/\/$/, '')}/**`)], {
      dot: true,
    })
    this.#entersDotFolders = wanted.some((glob) => /(?:^|\/)\.[^./]/.test(glob))
  }

  /** The mock files, by canonical path. `onFolder` hears of each folder before it is listed. */
  scan(onFolder?: (folder: string) => void): Set<string> {
    return new Set(this.#walk(onFolder).flatMap(({ path, name }) => (this.#isMock(name) ? [path] : [])))
  }

  /** Every file but dotfiles, which may hold secrets. */
  allFiles(): FolderFile[] {
    return this.#walk().filter(({ name }) => !/(?:^|\/)\./.test(name))
  }

  #walk(onFolder?: (folder: string) => void): FolderFile[] {
    const files: FolderFile[] = []
    const visited = new Set<string>()
    const visit = (folder: string, prefix: string): void => {
      if (visited.has(folder)) return
      visited.add(folder)
      onFolder?.(folder)
      for (const entry of entriesOf(folder)) {
        const path = entry.isSymbolicLink()
          ? canonicalPath(join(folder, entry.name))
          : join(folder, entry.name)
        const kind = kindOf(entry, path)
        if (kind?.isFile()) files.push({ path, name: prefix + entry.name })
        else if (kind?.isDirectory() && this.#enters(entry.name)) visit(path, `${prefix}${entry.name}/`)
      }
    }
    visit(canonicalPath(this.path), '')
    return files
  }

  #enters(name: string): boolean {
    return name !== 'node_modules' && (this.#entersDotFolders || !name.startsWith('.'))
  }

  #isMock(name: string): boolean {
    const names = this.#fromRoot === '' ? [name] : [name, `${this.#fromRoot}/${name}`]
    return names.some((each) => this.#included(each)) && !names.some((each) => this.#excluded(each))
  }
}
