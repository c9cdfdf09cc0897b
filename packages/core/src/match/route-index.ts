import { editDistance } from '../log/nearest-name.ts'
import { ANY_REST, ANY_SEGMENT, type Shape } from './url-shape.ts'

const NEAR_LIMIT = 200
const SEGMENT_DISTANCE = 3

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

  *children(): Generator<[string, Node<Item>]> {
    if (this.#first) yield [this.#firstKey!, this.#first]
    yield* this.#others ?? []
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

  /** The items that would fit but for one misspelt, extra or missing segment, nearest first. */
  findNear(path: string): Item[] {
    const segments = path.toLowerCase().split('/')
    const found: { items: Item[]; distance: number }[] = []
    const visit = (node: Node<Item> | undefined, depth: number, distance: number): void => {
      if (!node || found.length > NEAR_LIMIT) return
      const segment = segments[depth]
      if (segment === undefined && distance > 0 && node.items) found.push({ items: node.items, distance })
      if (segment !== undefined) {
        visit(node.child(segment), depth + 1, distance)
        visit(node.child(ANY_SEGMENT), depth + 1, distance)
      }
      if (distance > 0 || depth === 0) return
      // Dropping or adding a segment is a near miss only if enough of the path is left to go by.
      if (segment !== undefined && segments.length > 3) visit(node, depth + 1, SEGMENT_DISTANCE)
      for (const [key, child] of node.children()) {
        if (key === ANY_SEGMENT || segment !== undefined || segments.length > 2)
          visit(child, depth, SEGMENT_DISTANCE)
        if (segment === undefined || key.startsWith('/') || Math.abs(key.length - segment.length) > 2)
          continue
        const edits = editDistance(key, segment)
        if (edits > 0 && edits <= (key.length > 4 ? 2 : 1)) visit(child, depth + 1, edits)
      }
    }
    visit(this.#root, 0, 0)
    return [...new Set(found.sort((a, b) => a.distance - b.distance).flatMap(({ items }) => items))]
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
