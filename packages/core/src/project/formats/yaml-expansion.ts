import type * as Yaml from 'yaml'

/** What a file's aliases may add to it. Room for any honest use of anchors. */
const MAX_VALUES = 2_000_000
const MAX_CHARACTERS = 50_000_000
/** Deeper data would overflow the stack of whatever walks it. */
const MAX_LEVELS = 500

const TOO_LARGE = `its aliases expand to more than ${MAX_VALUES / 1e6} million values or ${MAX_CHARACTERS / 1e6} million characters. Use fewer aliases inside anchors.`
export const TOO_DEEP = `the YAML is nested more than ${MAX_LEVELS} levels deep. Flatten it.`

interface Size {
  values: number
  characters: number
  levels: number
}

const sizeOfScalar = (value: unknown): Size => ({
  values: 1,
  characters: typeof value === 'string' ? value.length : 0,
  levels: 0,
})

function include(whole: Size, part: Size): void {
  whole.values += part.values
  whole.characters += part.characters
  whole.levels = Math.max(whole.levels, part.levels + 1)
}

const isTooLarge = ({ values, characters }: Size): boolean =>
  values > MAX_VALUES || characters > MAX_CHARACTERS

/**
 * Puts each anchor's node in the place of its aliases, and fails once they add too much. The parser's own
 * count misses empty lists, long strings and merges, and it searches the whole document for each alias.
 */
export function inlineAliases(
  { isAlias, isCollection, isPair }: typeof Yaml,
  documents: readonly Yaml.Document.Parsed[],
  fail: (message: string, offset?: number) => never,
): void {
  const added = sizeOfScalar(null)
  /** An anchor has no size until its value ends. */
  const anchors = new Map<string, { node: Yaml.Node; size?: Size }>()

  const inline = (node: Yaml.Node | null, parent: Size, level: number): Yaml.Node | null => {
    if (!node) return node
    const offset = node.range?.[0]
    if (isAlias(node)) {
      const name = node.source
      const anchor = anchors.get(name) ?? fail(`the alias *${name} has no anchor &${name} before it.`, offset)
      const size =
        anchor.size ?? fail('an anchor is used inside its own value, which JSON cannot hold.', offset)
      include(added, size)
      if (isTooLarge(added)) fail(TOO_LARGE, offset)
      if (level + size.levels > MAX_LEVELS) fail(TOO_DEEP, offset)
      include(parent, size)
      return anchor.node
    }
    if (level > MAX_LEVELS) fail(TOO_DEEP, offset)
    const entry: { node: Yaml.Node; size?: Size } = { node }
    if (node.anchor) anchors.set(node.anchor, entry)
    const size = sizeOfScalar(isCollection(node) ? null : node.source)
    const child = (item: unknown): unknown => inline(item as Yaml.Node | null, size, level + 1)
    if (isCollection(node)) {
      node.items = node.items.map((item) =>
        isPair(item) ? Object.assign(item, { key: child(item.key), value: child(item.value) }) : child(item),
      )
    }
    include(parent, (entry.size = size))
    return node
  }

  for (const { contents } of documents) {
    anchors.clear()
    inline(contents, sizeOfScalar(null), 0)
  }
}

/** The same limits, for a value from a parser that gives an anchor's object to all of its aliases. */
export function expandsTooFar(root: unknown, source: string): boolean {
  const added = sizeOfScalar(null)
  const sizes = new Map<object, Size>()
  const measure = (value: unknown): Size => {
    if (typeof value !== 'object' || value === null) return sizeOfScalar(value)
    const known = sizes.get(value)
    if (known) {
      include(added, known)
      return known
    }
    // What meets this before it is replaced lies inside its own anchor.
    sizes.set(value, { values: Infinity, characters: 0, levels: 0 })
    const size = sizeOfScalar(null)
    if (!Array.isArray(value)) for (const key of Object.keys(value)) size.characters += key.length
    for (const item of Object.values(value)) include(size, measure(item))
    sizes.set(value, size)
    return size
  }
  const { characters, levels } = measure(root)
  // A string does not show that it came from an alias.
  return levels > MAX_LEVELS || isTooLarge({ ...added, characters: characters - source.length })
}
