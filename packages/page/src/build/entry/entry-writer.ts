import { sha256, textIfAny, toBytes } from '@mockdock/core/internal'
import { CHUNK_FOLDER, type Asset } from '../../browser/layout.ts'
import { ownModule } from '../own-module.ts'

/** Collects what the entry's code refers to: the core's modules, and the files beside the script. */
export class EntryWriter {
  /** By their paths from the output folder. */
  readonly assets = new Map<string, Uint8Array>()
  readonly #imports = new Set<string>()
  readonly #constants = new Map<string, string>()
  readonly #texts = new Map<string, string>()

  /** The statements that must come first. */
  get head(): string {
    const constants = [...this.#texts].map(([text, name]) => `const ${name} = ${JSON.stringify(text)};`)
    return [...this.#imports, ...constants, ...this.#constants.values()].join('\n')
  }

  /** Imports from one of the core's modules. The name that it gives is none that a template could mean. */
  use(name: string, module: string): string {
    return this.import(name, ownModule(module))
  }

  import(name: string, path: string, as = name): string {
    this.#imports.add(`import { ${name} as $$${as} } from ${JSON.stringify(path)};`)
    return `$$${as}`
  }

  /** Declares a value once, however often it is asked for. */
  constant(name: string, code: () => string): string {
    if (!this.#constants.has(name)) this.#constants.set(name, `const $$${name} = ${code()};`)
    return `$$${name}`
  }

  /** Code for a JSON text. With `isLater`, it is fetched, and the code needs `site` and may await. */
  json(text: string, isLater: boolean): string {
    if (isLater) return `await ${this.fetchedJson(text)}`
    if (!this.#texts.has(text)) this.#texts.set(text, `$$text${this.#texts.size}`)
    return this.#texts.get(text)!
  }

  /** Code for a promise of the text. */
  fetchedJson(text: string): string {
    return `${this.use('fetchJsonText', 'browser/read/assets')}(site, ${JSON.stringify(this.addJson(text))})`
  }

  addJson(text: string): Asset {
    return this.#add(toBytes(text), 'json')
  }

  /** Code for a promise of the bytes. A NUL goes first, or Jekyll would render them and Git change their line ends. */
  fetchedBytes(bytes: Uint8Array): string {
    // Hosts compress a text file.
    const asset = this.#add(Buffer.concat([Buffer.of(0), bytes]), textIfAny(bytes) ? 'txt' : 'bin')
    return `${this.use('fetchBytes', 'browser/read/assets')}(site, ${JSON.stringify(asset)})`
  }

  /** Nothing of the user's name is kept, since a host may hide `_a` and run `a.php`. */
  #add(bytes: Uint8Array, extension: string): Asset {
    const name = `data-${sha256(bytes).slice(0, 16)}.${extension}`
    this.assets.set(`${CHUNK_FOLDER}/${name}`, bytes)
    return [name, bytes.length]
  }
}

/** Code for an object, from the code of its fields. Those that are missing are left out. */
export function objectCode(fields: Record<string, string | false | undefined>): string {
  const written = Object.entries(fields).flatMap(([name, code]) => (code ? `${name}: ${code}` : []))
  return `{ ${written.join(', ')} }`
}
