import { closerOf, nestingOf, splitAt, tokenize, type Token } from '../../project/compile/find-calls.ts'
import { textOf } from '../../project/compile/literal-arguments.ts'
import { nameOf, type Read } from './member-reads.ts'

export type Use = Pick<Read, 'path' | 'isShallow'>

/** Whether code may get at any member: by a computed key, by handing the object on, or with `hasOwnProperty`. */
export function takesAll({ path: [name], isShallow }: Use): boolean {
  return name === undefined ? !isShallow : name in Object.prototype
}

/** The uses of one member, as seen from that member. */
export function usesOf(name: string, uses: readonly Use[]): Use[] {
  return uses.flatMap(({ path: [first, ...path], isShallow }) =>
    first === name ? [{ path, isShallow }] : [],
  )
}

/** What stands between the commas in the brackets that open at `open`, if they close with the last token. */
function itemsOf(tokens: Token[], open: number): Token[][] | undefined {
  return closerOf(tokens, open) < tokens.length - 1 ? undefined : splitAt(tokens.slice(open + 1, -1), ',')
}

function narrow(code: string, tokens: Token[], uses: readonly Use[]): string {
  const sourceOf = (part: Token[]): string =>
    part.length === 0 ? '' : code.slice(part[0]!.start, part.at(-1)!.start + part.at(-1)!.value.length)
  const open = tokens.findIndex((token) => nestingOf(token) > 0)
  const items = open < 0 || uses.some(takesAll) ? undefined : itemsOf(tokens, open)
  if (!items) return sourceOf(tokens)
  const opening = sourceOf(tokens.slice(0, open + 1))
  const [first = []] = items

  if (opening === '{') {
    const members = items.flatMap((item) => {
      if (item[1]?.value !== ':') return sourceOf(item) || []
      const own = usesOf(nameOf(item[0]!), uses)
      return own.length > 0 ? `${item[0]!.value}:${narrow(code, item.slice(2), own)}` : []
    })
    return `{${members.join()}}`
  }
  const isByIndex = uses.every(({ path: [name = '0'] }) => /^(?:\d+|length)$/.test(name))
  if (opening === '[' && isByIndex && !items.some(([token]) => token?.value === '...')) {
    const elements = items.map((item, index) => {
      const own = usesOf(String(index), uses)
      return item.length > 0 && own.length === 0 ? 'null' : narrow(code, item, own)
    })
    return `[${elements.join()}]`
  }
  if (items.length === 1 && /^(?:Object\.freeze)?\($/.test(opening))
    return `${opening}${narrow(code, first, uses)})`
  if (opening === 'JSON.parse(' && tokens.length === open + 3 && first[0]!.type === 'StringLiteral')
    return narrowLiteral(textOf(first[0]!), uses)
  return sourceOf(tokens)
}

/** The code of an object or a list, without the members that these uses cannot reach. Other code stays. */
export function narrowLiteral(code: string, uses: readonly Use[]): string {
  const tokens = tokenize(code)
  // A method may read its siblings.
  return tokens.some(({ value }) => value === 'this') ? code : narrow(code, tokens, uses)
}

export function narrowValues(values: object, uses: readonly Use[]): Record<string, unknown> {
  return JSON.parse(narrowLiteral(JSON.stringify(values), uses)) as Record<string, unknown>
}
