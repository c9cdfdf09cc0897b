import type { Node, RouteIndex } from './route-index.ts'
import { ANY_REST, ANY_SEGMENT } from './url-shape.ts'

const NEAR_LIMIT = 50
const GAP_DISTANCE = 3

/** A swap of neighbours is one edit. It builds no table, as it may meet every segment in the tree. */
function isWithinEdits(a: string, b: string, edits: number, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false
  for (; i < a.length && j < b.length && a[i] === b[j]; j++) i++
  if (i >= a.length || j >= b.length) return true
  if (edits === 0) return false
  return (
    isWithinEdits(a, b, edits - 1, i + 1, j + 1) ||
    isWithinEdits(a, b, edits - 1, i + 1, j) ||
    isWithinEdits(a, b, edits - 1, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithinEdits(a, b, edits - 1, i + 2, j + 2))
  )
}

/** The items whose shape fits, or would but for one misspelt, extra or missing segment. Nearest first. */
export function findNear<Item>({ root }: RouteIndex<Item>, path: string): Item[] {
  const segments = path.toLowerCase().split('/')
  const byDistance: Item[][] = [[], [], [], []]
  const take = (node: Node<Item> | undefined, distance: number): void => {
    const found = byDistance[distance]!
    if (node?.items && found.length < NEAR_LIMIT) found.push(...node.items.slice(0, NEAR_LIMIT))
  }
  const takeBelow = (node: Node<Item> | undefined, distance: number): void => {
    take(node, distance)
    for (const [, child] of node?.children() ?? []) takeBelow(child, distance)
  }
  // After a gap the path must go on literally, since a parameter would fit anything.
  const resume = (node: Node<Item>, depth: number): void => {
    if (depth < segments.length) visit(node.child(segments[depth]!), depth + 1, GAP_DISTANCE)
    else if (segments.length > 2) take(node, GAP_DISTANCE)
  }
  const visit = (node: Node<Item> | undefined, depth: number, distance: number): void => {
    if (!node) return
    const segment = segments[depth]
    if (distance > 0 && distance < GAP_DISTANCE) takeBelow(node.child(ANY_REST), distance)
    if (segment === undefined) take(node, distance)
    else for (const key of [segment, ANY_SEGMENT]) visit(node.child(key), depth + 1, distance)
    if (distance > 0 || depth === 0) return

    // With the last segment gone, enough of the path must be left to go by.
    if (depth < segments.length - 1 || (segment !== undefined && depth > 2)) resume(node, depth + 1)
    if (segment === undefined) take(node.child(ANY_SEGMENT), GAP_DISTANCE)
    for (const [key, child] of node.children()) {
      resume(child, depth)
      if (segment === undefined || key === segment || key.startsWith('/')) continue
      if (!isWithinEdits(key, segment, key.length > 4 ? 2 : 1)) continue
      visit(child, depth + 1, isWithinEdits(key, segment, 1) ? 1 : 2)
    }
  }
  visit(root, 0, 0)
  return [...new Set(byDistance.flat() as Item[])]
}
