import { Kind, type DocumentNode, type SelectionSetNode } from 'graphql'

export interface Size {
  depth: number
  fields: number
}

/** Of a document's largest operation, with each fragment counted wherever it is spread. */
export function measure({ definitions }: DocumentNode): Size {
  const fragments = new Map<string, SelectionSetNode>()
  const sizes = new Map<SelectionSetNode, Size>()
  const sizeOf = (set: SelectionSetNode | undefined): Size => {
    const size = { depth: 0, fields: 0 }
    if (!set || sizes.has(set)) return (set && sizes.get(set)) ?? size
    // A fragment that spreads itself counts for nothing here. Validation refuses it.
    sizes.set(set, { ...size })
    for (const node of set.selections) {
      const own = Number(node.kind === Kind.FIELD)
      const inner = sizeOf(
        node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node.selectionSet,
      )
      size.depth = Math.max(size.depth, inner.depth + own)
      size.fields += inner.fields + own
    }
    sizes.set(set, size)
    return size
  }
  for (const each of definitions)
    if (each.kind === Kind.FRAGMENT_DEFINITION) fragments.set(each.name.value, each.selectionSet)
  const all = definitions.map((each) => sizeOf('selectionSet' in each ? each.selectionSet : undefined))
  return {
    depth: Math.max(...all.map(({ depth }) => depth)),
    fields: Math.max(...all.map(({ fields }) => fields)),
  }
}
