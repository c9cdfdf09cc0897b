import { ANY_REST, ANY_SEGMENT, type Shape } from './url-shape.ts'

class Node<Item> {
  // Most nodes have one child at most, so a Map is made only for a second.
  #firstKey: string | undefined
  #first: Node<Item> | undefined
  #others: Map<string, Node<Item>> | undefined
  items: Item[] | undefined
  sorted = true

  get isEmpty(): boolean {
    return !this.items?.length && !this.#first && !this.#others?.size
  }

  child(key: string): Node<Item> | undefined {
    return key === this.#firstKey ? this.#first : this.#others?.get(key)
  }

  addChild(key: string): Node<Item> {
    const child = new Node<Item>()
    if (this.#first) (this.#others ??= new Map()).set(key, child)
    else [this.#firstKey, this.#first] = [key, child]
    return child
  }

  removeChild(key: string): void {
    if (key === this.#firstKey) this.#firstKey = this.#first = undefined
    else this.#others?.delete(key)
  }
}

/** A tree of path segments: a look-up costs the depth of the path, however many items there are. */
export class RouteIndex<Item> {
  readonly #root = new Node<Item>()
  readonly #compare: (a: Item, b: Item) => number

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare
  }

  add(shape: Shape, item: Item): void {
    let node = this.#root
    for (const segment of shape) node = node.child(segment) ?? node.addChild(segment)
    if (!node.items) node.items = [item]
    else if (node.items.at(-1) !== item) node.sorted = node.items.push(item) < 2
  }

  remove(shape: Shape, item: Item, node = this.#root, depth = 0): void {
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
    const found: Item[][] = []
    this.#collect(this.#root, path.toLowerCase(), 0, found)
    return found.length < 2 ? (found[0] ?? []) : [...new Set(found.flat() as Item[])].sort(this.#compare)
  }

  #collect(node: Node<Item>, path: string, start: number, found: Item[][]): void {
    const rest = node.child(ANY_REST)
    if (rest) this.#take(rest, found)
    // Patterns allow one more trailing slash than the one that was already cut.
    if (start >= path.length) this.#take(node, found)
    if (start > path.length) return
    const slash = path.indexOf('/', start)
    const end = slash === -1 ? path.length : slash
    const literal = node.child(path.slice(start, end))
    if (literal) this.#collect(literal, path, end + 1, found)
    const parameter = node.child(ANY_SEGMENT)
    if (parameter) this.#collect(parameter, path, end + 1, found)
  }

  #take(node: Node<Item>, found: Item[][]): void {
    if (!node.items?.length) return
    if (!node.sorted) node.items.sort(this.#compare)
    node.sorted = true
    found.push(node.items)
  }
}
