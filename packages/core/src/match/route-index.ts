import { ANY_REST, ANY_SEGMENT, type Shape } from './url-shape.ts'

class Node<Item> {
  children: Map<string, Node<Item>> | undefined
  items: Item[] | undefined
  sorted = true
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
    for (const segment of shape) {
      node.children ??= new Map()
      let child = node.children.get(segment)
      if (!child) node.children.set(segment, (child = new Node()))
      node = child
    }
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
    const child = node.children?.get(segment)
    if (!child) return
    this.remove(shape, item, child, depth + 1)
    if (!child.items?.length && !child.children?.size) node.children?.delete(segment)
  }

  /** In order, every item whose shape fits the path. The list is only valid until the next change. */
  find(path: string): readonly Item[] {
    const found: Item[][] = []
    this.#collect(this.#root, path.toLowerCase().split('/'), 0, found)
    return found.length < 2 ? (found[0] ?? []) : [...new Set(found.flat() as Item[])].sort(this.#compare)
  }

  #collect(node: Node<Item> | undefined, segments: string[], depth: number, found: Item[][]): void {
    if (!node) return
    const { children } = node
    this.#take(children?.get(ANY_REST), found)
    const segment = segments[depth]
    // Patterns allow one more trailing slash than the one that was already cut.
    if (segment === undefined || (segment === '' && depth === segments.length - 1)) this.#take(node, found)
    if (segment === undefined || !children) return
    this.#collect(children.get(segment), segments, depth + 1, found)
    this.#collect(children.get(ANY_SEGMENT), segments, depth + 1, found)
  }

  #take(node: Node<Item> | undefined, found: Item[][]): void {
    if (!node?.items?.length) return
    if (!node.sorted) node.items.sort(this.#compare)
    node.sorted = true
    found.push(node.items)
  }
}
