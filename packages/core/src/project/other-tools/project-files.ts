import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { isRecord } from '../../base/field-rules.ts'
import { listFiles } from '../../node/disk/list-files.ts'
import { decodeText } from '../formats/decode-text.ts'
import { parseJson } from '../formats/parse-json.ts'

export const CODE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/i

/** Mockdock loads these with no option, and there may be thousands. */
export const OWN_FILE = /\.mock\.\w+$/i

/** Looks at a project without running any of it. Names are from its root, with forward slashes. */
export class ProjectFiles {
  readonly root: string
  readonly #manifest: Record<string, unknown>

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

  /** Whether the file imports or requires exactly this specifier. */
  imports(name: string, specifier: string): boolean {
    const found = this.text(name).matchAll(/\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g)
    return [...found].some((match) => match[1] === specifier)
  }
}
