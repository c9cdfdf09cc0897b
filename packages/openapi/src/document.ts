import type { DocumentSource } from '@mockdock/core/adapter'

/** Any object in a document. Documents are not trusted to be well formed. */
export type Node = Record<string, any>

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Number)
}

export function entriesOf(value: unknown): [string, any][] {
  return isNode(value) ? Object.entries(value) : []
}

export function listOf(value: unknown): any[] {
  return Array.isArray(value) ? value : []
}

// Under these keys a name is the user's own, and an "example" is no keyword.
const NAME_MAPS = new Set([
  'properties',
  'schemas',
  'definitions',
  '$defs',
  'responses',
  'parameters',
  'headers',
  'examples',
])
const EXAMPLE_KEYS = new Set(['example', 'value', 'dataValue'])
const DATA_KEYS = new Set(['default', 'enum', 'const'])
/** How many `$ref`s of examples are followed in all, since each may name others many times over. */
const MAX_EXAMPLE_REFS = 100_000

function unescape(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function follow(root: unknown, pointer: string): unknown {
  const keys = unescape(pointer).split('/').slice(1)
  return keys.reduce<unknown>((node, written) => {
    const key = written.replaceAll('~1', '/').replaceAll('~0', '~')
    return typeof node === 'object' && node !== null && Object.hasOwn(node, key)
      ? (node as Node)[key]
      : undefined
  }, root)
}

/**
 * A document with its other files. Each `$ref` is resolved by itself and left in place, so a cycle costs
 * nothing, and a bad one loses only what it points to.
 */
export class Document {
  readonly root: Node
  readonly source: DocumentSource
  readonly schemasWithExamples: Node[] = []
  /** The long numbers in those examples, by the doubles that they round to. */
  readonly longNumbers = new Map<number, unknown>()
  readonly #followed = new Set<Node>()
  #follows = 0
  readonly #targets = new WeakMap<object, unknown>()
  readonly #roots = new Map<string, unknown>()
  readonly #named = new Map<string, Node>()
  readonly #refs: [node: Node, file: string, mayBeData: boolean][] = []

  constructor(source: DocumentSource) {
    const { root, file } = source
    if (!isNode(root) || !/^[23](?:\.|$)/.test(String(root.openapi ?? root.swagger))) {
      throw new Error('it is not an OpenAPI document: it needs "openapi: 3.x" or "swagger: 2.0" at the top.')
    }
    this.root = root
    this.source = source
    this.#add(file, root)
    const known = new Map<string, unknown>()
    for (const [node, from, mayBeData] of this.#refs) {
      const key = `${from}\0${node.$ref}\0${mayBeData}`
      if (!known.has(key)) known.set(key, this.#find(node.$ref as string, from, mayBeData))
      this.#targets.set(node, known.get(key))
    }
  }

  get isSwagger(): boolean {
    return this.root.swagger !== undefined
  }

  /** What a node's own `$ref` points to; nothing if that is broken. */
  targetOf(node: Node): unknown {
    return this.#targets.get(node)
  }

  /** Follows `$ref`s to an object. What is broken, or no object, counts as empty. */
  resolve(value: unknown): Node {
    let node = value
    for (let hops = 0; hops < 50 && isNode(node) && typeof node.$ref === 'string'; hops++)
      node = this.targetOf(node)
    return isNode(node) ? node : {}
  }

  /** Runs `read` for a `$ref` in an example. One that leads back to itself gives nothing. */
  following(node: Node, read: () => unknown): unknown {
    if (this.#followed.has(node) || ++this.#follows > MAX_EXAMPLE_REFS) return undefined
    this.#followed.add(node)
    const value = read()
    this.#followed.delete(node)
    return value
  }

  #add(file: string, root: unknown): void {
    this.#roots.set(file, root)
    const visitExample = (node: unknown): void => {
      if (typeof node !== 'object' || node === null) return
      if (typeof (node as Node).$ref === 'string') this.#refs.push([node, file, true])
      for (const child of Object.values(node)) visitExample(child)
    }
    const visit = (node: unknown, holdsNames: boolean): void => {
      if (typeof node !== 'object' || node === null) return
      const { $ref, $id, $anchor, example, examples, type, properties, allOf } = node as Node
      if (typeof $ref === 'string') this.#refs.push([node, file, false])
      if (typeof $id === 'string') this.#named.set($id, node)
      if (typeof $anchor === 'string') this.#named.set(`#${$anchor}`, node)
      const isSchema = !holdsNames && (type ?? properties ?? allOf ?? $ref) !== undefined
      if (isSchema && (example !== undefined || Array.isArray(examples))) this.schemasWithExamples.push(node)
      for (const [key, child] of Object.entries(node)) {
        if (holdsNames) visit(child, false)
        else if (EXAMPLE_KEYS.has(key) || (key === 'examples' && Array.isArray(child))) visitExample(child)
        else if (!DATA_KEYS.has(key)) visit(child, NAME_MAPS.has(key))
      }
    }
    visit(root, false)
  }

  #find(ref: string, from: string, mayBeData: boolean): unknown {
    const fail = (why: string): undefined => {
      if (mayBeData) return undefined
      this.source.report(
        'warn',
        `has the $ref "${ref}", ${why} What it stands for is treated as unknown.`,
        from,
        ref,
      )
      return undefined
    }
    const [address = '', pointer = ''] = ref.split('#')
    if (this.#named.has(ref)) return this.#named.get(ref)
    let root = address === '' ? this.#roots.get(from) : this.#named.get(address)
    if (root === undefined) {
      // Reading any other kind of file could run it.
      if (mayBeData && !/\.(?:json5?|ya?ml)$/i.test(address)) return undefined
      try {
        const other = this.source.read(address, from)
        if (!this.#roots.has(other.file)) this.#add(other.file, other.root)
        root = this.#roots.get(other.file)
      } catch (error) {
        return fail((error as Error).message)
      }
    }
    const target =
      pointer === '' || pointer.startsWith('/') ? follow(root, pointer) : this.#named.get(`#${pointer}`)
    return target ?? fail('which points to nothing.')
  }
}
