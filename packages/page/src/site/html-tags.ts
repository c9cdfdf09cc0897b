export interface Tag {
  /** In lower case; `!doctype` for the doctype. */
  name: string
  /** As they are written, by lower-case name. */
  attributes: Map<string, string>
  start: number
  /** For an element that holds text, such as a script, this is past its end tag. */
  end: number
}

/** Nothing in these is a tag of the page. */
const HOLDS_TEXT = new Set('script style title textarea noscript noframes iframe template xmp'.split(' '))
const ATTRIBUTE = /([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g

/** A page's start tags, in order. A parser would mend the markup, and a server's placeholders in it. */
export function* tagsOf(html: string): Generator<Tag> {
  const opening = /<!--(?:-?>|[^]*?(?:--!?>|$))|<(!doctype|[a-z][^\s/>]*)/gi
  const closing = /=\s*(?:"[^"]*"|'[^']*')|>/g
  for (let found; (found = opening.exec(html));) {
    const name = found[1]?.toLowerCase()
    if (!name) continue
    closing.lastIndex = opening.lastIndex
    let last
    do last = closing.exec(html)
    while (last && last[0] !== '>')
    if (!last) return
    const attributes = new Map<string, string>()
    for (const [, key, ...values] of html.slice(opening.lastIndex, last.index).matchAll(ATTRIBUTE))
      attributes.set(key!.toLowerCase(), values.join(''))
    let end = closing.lastIndex
    if (HOLDS_TEXT.has(name)) {
      const endTag = new RegExp(`</${name}(?:[\\s/][^>]*)?>`, 'gi')
      endTag.lastIndex = end
      // In an SVG image these may close themselves.
      if (endTag.test(html)) end = endTag.lastIndex
    }
    opening.lastIndex = end
    yield { name, attributes, start: found.index, end }
  }
}
