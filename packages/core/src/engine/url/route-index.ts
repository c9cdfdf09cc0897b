import { ANY_REST, ANY_SEGMENT, type Shape } from './url-shape.ts'

export class Node<Item> {
  rest: Node<Item> | undefined
  parameter: Node<Item> | undefined
  // Most nodes have one literal child at most, so a Map is made only for a second.
  #firstKey: string | undefined
  #first: Node<Item> | undefined
  #others: Map<string, Node<Item>> | undefined
  items: Item[] | undefined
  sorted = true

  get isEmpty(): boolean {
    return !this.items?.length && !this.rest && !this.parameter && !this.hasLiterals
  }

  get hasLiterals(): boolean {
    return this.#first !== undefined || Boolean(this.#others?.size)
  }

  child(key: string): Node<Item> | undefined {
    return key === ANY_SEGMENT ? this.parameter : key === ANY_REST ? this.rest : this.literal(key)
  }

  literal(key: string): Node<Item> | undefined {
    return key === this.#firstKey ? this.#first : this.#others?.get(key)
  }

  *children(): Generator<[string, Node<Item>]> {
    if (this.#first) yield [this.#firstKey!, this.#first]
    yield* this.#others ?? []
    if (this.parameter) yield [ANY_SEGMENT, this.parameter]
    if (this.rest) yield [ANY_REST, this.rest]
  }

  addChild(key: string): Node<Item> {
    const child = new Node<Item>()
    if (key === ANY_SEGMENT) this.parameter = child
    else if (key === ANY_REST) this.rest = child
    else if (this.#first) (this.#others ??= new Map()).set(key, child)
    else {
      this.#firstKey = key
      this.#first = child
    }
    return child
  }

  removeChild(key: string): void {
    if (key === ANY_SEGMENT) this.parameter = undefined
    else if (key === ANY_REST) this.rest = undefined
    else if (key === this.#firstKey) this.#firstKey = this.#first = undefined
    else this.#others?.delete(key)
  }
}

/** A tree of path segments: a look-up costs the depth of the path, however many items there are. */
export class RouteIndex<Item> {
  readonly root = new Node<Item>()
  readonly #compare: (a: Item, b: Item) => number

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare
  }

  add(shape: Shape, item: Item): void {
    let node = this.root
    for (const segment of shape) node = node.child(segment) ?? node.addChild(segment)
    if (!node.items) node.items = [item]
    else if (node.items.at(-1) !== item) node.sorted = node.items.push(item) < 2
  }

  remove(shape: Shape, item: Item, node = this.root, depth = 0): void {
    const segment = shape[depth]
    if (segment === undefined) {
      const position = node.items?.indexOf(item) ?? -1
      if (position !== -1) node.items?.splice(position, 1)
      return
    }
    const child = node.child(segment)
    if (!child) return
    this.remove(shape, item, child, depth + 1)
    if (child.isEmpty) node.removeChild(segment)
  }

  /** In order, every item whose shape fits the path. The list is only valid until the next change. */
  find(path: string): readonly Item[] {
    return this.#collect(this.root, path.toLowerCase(), 0, undefined) ?? []
  }

  #collect(node: Node<Item>, path: string, start: number, before: Item[] | undefined): Item[] | undefined {
    let found = node.rest ? this.#collectRest(node.rest, path, start, before) : before
    // Patterns allow one more trailing slash than the one that was already cut.
    if (start >= path.length) found = this.#take(node, found)
    if (start > path.length) return found
    const slash = path.indexOf('/', start)
    const end = slash === -1 ? path.length : slash
    const literal = node.hasLiterals && node.literal(path.slice(start, end))
    if (literal) found = this.#collect(literal, path, end + 1, found)
    return node.parameter ? this.#collect(node.parameter, path, end + 1, found) : found
  }

  /** What follows a wildcard may begin after any later slash. */
  #collectRest(
    rest: Node<Item>,
    path: string,
    start: number,
    before: Item[] | undefined,
  ): Item[] | undefined {
    let found = this.#take(rest, before)
    for (let slash = path.indexOf('/', start); slash !== -1; slash = path.indexOf('/', slash + 1))
      found = this.#collect(rest, path, slash + 1, found)
    return found
  }

  #take(node: Node<Item>, found: Item[] | undefined): Item[] | undefined {
    if (!node.items?.length) return found
    if (!node.sorted) node.items.sort(this.#compare)
    node.sorted = true
    return found ? [...new Set([...found, ...node.items])].sort(this.#compare) : node.items
  }
}
