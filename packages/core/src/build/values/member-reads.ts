import { nestingOf, type Token } from '../../project/compile/find-calls.ts'
import { textOf } from '../../project/compile/literal-arguments.ts'

// Which members of a value some code reads. The code is esbuild's output, in which no name hides another.

export interface Read {
  /** The names that lead from the value to what is used. */
  path: string[]
  /** What the path leads to is only tested, or is followed in other reads. Otherwise any member may be used. */
  isShallow: boolean
  start: number
}

const DOTS = new Set(['.', '?.'])
const ENDS = new Set([';', ',', ')', '}'])
/** What stands before parentheses that only group, and are no call. */
const BEFORE_GROUP = /^(?:[=(,:?[!]|=>|&&|\|\||\?\?|\+|return)$/
const DECLARES = new Set(['const', 'let', 'var', ','])

export const nameOf = (token: Token): string => (token.type === 'StringLiteral' ? textOf(token) : token.value)

export class MemberReads {
  readonly #tokens: Token[]
  readonly #following = new Set<number>()

  constructor(tokens: Token[]) {
    this.#tokens = tokens
  }

  /** For the expression from token `first` to token `last`. */
  of(first: number, last = first, above: string[] = []): Read[] {
    const path = [...above]
    let next = last + 1
    for (;;) {
      const open = this.#at(next) === '?.' ? next + 1 : next
      const isFixed = /^(?:String|Numeric)Literal$/.test(this.#tokens[open + 1]?.type ?? '')
      if (this.#at(open) === '[' && isFixed && this.#at(open + 2) === ']') next = open + 3
      else if (DOTS.has(this.#at(next)) && this.#isName(next + 1)) next += 2
      else break
      path.push(nameOf(this.#tokens[this.#at(next - 1) === ']' ? next - 2 : next - 1]!))
    }
    // An empty fallback, as in `(config ?? {}).region`, adds no use.
    if (/^(?:\?\?|\|\|)$/.test(this.#at(next)) && this.#at(next + 1) + this.#at(next + 2) === '{}') next += 3
    const [before, after] = [this.#at(first - 1), this.#at(next)]
    if (before === '(' && after === ')' && BEFORE_GROUP.test(this.#at(first - 2)))
      return this.of(first - 1, next, path)
    const { start } = this.#tokens[first]!
    const shallow = { path, isShallow: true, start }
    if (after === '=') return [{ ...shallow, path: path.slice(0, -1) }]
    if (before === 'in') {
      const key = this.#tokens[first - 2]!
      const isFixed = key.type === 'StringLiteral' && this.#at(first - 3) !== '+'
      return [isFixed ? { ...shallow, path: [...path, nameOf(key)] } : { path, isShallow: false, start }]
    }
    if (after !== '[' && (before === 'typeof' || before === '!' || after === '&&' || after === '?'))
      return [shallow]
    if (before === '=' && ENDS.has(after)) {
      const target = this.#at(first - 2) === '}' ? this.#edge(first - 3, -1) : first - 2
      const isLocal = DECLARES.has(this.#at(target - 1)) && this.#at(target - 2) !== 'export'
      // A parameter, a `var` or an assigned name is also seen outside the brackets around it.
      const edge = /^(?:const|let)$/.test(this.#at(target - 1)) ? this.#edge(target - 1, -1) : -1
      if (this.#at(target) === '{' || (isLocal && this.#isName(target)))
        return [shallow, ...this.#ofBinding(target, path, this.#at(edge) === '{' ? edge : -1)]
    }
    return [{ path, isShallow: false, start }]
  }

  /** For every import and `require` of a module. Its default export counts as the module itself. */
  ofModule(specifier: string): Read[] {
    const reads = this.#tokens.flatMap((token, index) => {
      if (token.type !== 'StringLiteral' || token.value.slice(1, -1) !== specifier) return []
      if (this.#at(index - 1) === 'from') return this.#ofStatement(index)
      const callee = this.#at(index - 1) === '(' ? this.#at(index - 2) : ''
      if (callee === 'require') return this.of(index - 2, index + 1)
      if (callee !== 'import') return []
      if (this.#at(index - 3) !== 'await') return [{ path: [], isShallow: false, start: token.start }]
      const isEnclosed = this.#at(index - 4) === '(' && DOTS.has(this.#at(index + 3))
      return isEnclosed ? this.of(index - 4, index + 2) : this.of(index - 3, index + 1)
    })
    return reads.map((read) => (read.path[0] === 'default' ? { ...read, path: read.path.slice(1) } : read))
  }

  #ofStatement(end: number): Read[] {
    let index = end
    while (index > 0 && this.#at(index - 1) !== ';' && !/^(?:im|ex)port$/.test(this.#at(index))) index--
    const isExport = this.#at(index) === 'export'
    const reads: Read[] = []
    let isInBraces = false
    for (index++; index < end - 1; index++) {
      const token = this.#tokens[index]!
      isInBraces ||= token.value === '{'
      if (['{', '}', ','].includes(token.value)) continue
      const path = isInBraces ? [nameOf(token)] : []
      if (this.#at(index + 1) === 'as') index += 2
      reads.push({ path, isShallow: !isExport, start: token.start })
      if (!isExport) reads.push(...this.#ofBinding(index, path, -1))
    }
    return reads
  }

  /** For a name or an object pattern that is declared in the brackets which open at `scope`. */
  #ofBinding(index: number, path: string[], scope: number): Read[] {
    if (this.#at(index) === '{') return this.#ofPattern(index, path, scope)
    if (!this.#isName(index) || /^[.[]$/.test(this.#at(index + 1)))
      return [{ path, isShallow: false, start: this.#tokens[index]!.start }]
    if (this.#following.has(index)) return []
    this.#following.add(index)
    const reads: Read[] = []
    const end = scope < 0 ? this.#tokens.length : this.#edge(scope + 1, 1)
    for (let use = scope + 1; use < end; use++) {
      if (use === index || this.#at(use) !== this.#at(index) || DOTS.has(this.#at(use - 1))) continue
      const isKey = this.#at(use + 1) === ':' && ['{', ','].includes(this.#at(use - 1))
      const isImported = this.#at(use + 1) === 'as' && this.#at(this.#edge(use, -1) - 1) !== 'export'
      if (!isKey && !isImported) reads.push(...this.of(use, use, path))
    }
    this.#following.delete(index)
    return reads
  }

  #ofPattern(open: number, path: string[], scope: number): Read[] {
    const reads: Read[] = []
    const close = this.#edge(open + 1, 1)
    const isExported = this.#at(open - 2) === 'export'
    for (let index = open + 1, depth = 0; index < close; depth += nestingOf(this.#tokens[index++]!)) {
      if (depth > 0 || (index > open + 1 && this.#at(index - 1) !== ',')) continue
      const token = this.#tokens[index]!
      const { start } = token
      if (token.type === 'Punctuator') reads.push({ path, isShallow: false, start })
      else {
        const inner = [...path, nameOf(token)]
        const binding = this.#at(index + 1) === ':' ? index + 2 : index
        reads.push({ path: inner, isShallow: !isExported, start }, ...this.#ofBinding(binding, inner, scope))
      }
    }
    return reads
  }

  /** The place of the bracket that ends the level of `from`, in one direction. */
  #edge(from: number, step: 1 | -1): number {
    let index = from
    for (let depth = 0; this.#tokens[index]; index += step) {
      depth += nestingOf(this.#tokens[index]!) * step
      if (depth < 0) break
    }
    return index
  }

  #at(index: number): string {
    return this.#tokens[index]?.value ?? ''
  }

  #isName(index: number): boolean {
    return this.#tokens[index]?.type === 'IdentifierName'
  }
}
