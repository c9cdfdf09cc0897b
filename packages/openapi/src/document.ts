import { unescape } from 'node:querystring'
import type { DocumentSource } from '@mockdock/core/adapter'

/** Any object in a document. Documents are not trusted to be well formed. */
export type Node = Record<string, any>

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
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
const DATA_KEYS = new Set(['example', 'value', 'dataValue', 'default', 'enum', 'const'])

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
  readonly #targets = new WeakMap<object, unknown>()
  readonly #roots = new Map<string, unknown>()
  readonly #named = new Map<string, Node>()
  readonly #refs: [node: Node, file: string][] = []

  constructor(source: DocumentSource) {
    const { root, file } = source
    if (!isNode(root) || !/^[23](?:\.|$)/.test(String(root.openapi ?? root.swagger))) {
      throw new Error('it is not an OpenAPI document: it needs "openapi: 3.x" or "swagger: 2.0" at the top.')
    }
    this.root = root
    this.source = source
    this.#add(file, root)
    const known = new Map<string, unknown>()
    for (const [node, from] of this.#refs) {
      const key = `${from}\0${node.$ref}`
      if (!known.has(key)) known.set(key, this.#find(node.$ref as string, from))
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

  #add(file: string, root: unknown): void {
    this.#roots.set(file, root)
    const visit = (node: unknown, holdsNames: boolean): void => {
      if (typeof node !== 'object' || node === null) return
      const { $ref, $id, $anchor } = node as Node
      if (typeof $ref === 'string') this.#refs.push([node, file])
      if (typeof $id === 'string') this.#named.set($id, node)
      if (typeof $anchor === 'string') this.#named.set(`#${$anchor}`, node)
      for (const [key, child] of Object.entries(node)) {
        if (holdsNames || !DATA_KEYS.has(key)) visit(child, !holdsNames && NAME_MAPS.has(key))
      }
    }
    visit(root, false)
  }

  #find(ref: string, from: string): unknown {
    const fail = (why: string): undefined => {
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
      if (/^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(address))
        return fail('which is remote, and nothing is fetched. Save that file beside the document.')
      try {
        const other = this.source.read(unescape(address), from)
        if (!this.#roots.has(other.file)) this.#add(other.file, other.root)
        root = this.#roots.get(other.file)
      } catch {
        return fail('whose file cannot be read.')
      }
    }
    const target =
      pointer === '' || pointer.startsWith('/') ? follow(root, pointer) : this.#named.get(`#${pointer}`)
    return target ?? fail('which points to nothing.')
  }
}
