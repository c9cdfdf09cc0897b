import type { ScopeRule } from '../../model/host.ts'
import type { HttpRequest } from '../../model/http.ts'
import { calledOrigin } from '../request/called-origin.ts'
import { canonicalText } from '../url/request-path.ts'
import type { UrlPattern } from '../url/url-pattern.ts'
import { ANY_REST, ANY_SEGMENT } from '../url/url-shape.ts'

/** The requests that mocks may answer. With no rules, that is all of them. An intercepted call is always one. */
export class Scope {
  readonly #rules: readonly ScopeRule[]
  readonly #prefixes: string[] = []
  readonly #regExps: RegExp[] = []
  readonly #tests: Exclude<ScopeRule, string>[] = []

  constructor(rules: readonly ScopeRule[]) {
    this.#rules = rules
    for (const rule of rules) {
      if (typeof rule === 'function') this.#tests.push(rule)
      else if (rule.startsWith('^')) this.#regExps.push(new RegExp(rule))
      else this.#prefixes.push(canonicalText(rule.startsWith('/') ? rule : `/${rule}`).toLowerCase())
    }
  }

  get isEverything(): boolean {
    return this.#rules.length === 0 || this.#prefixes.includes('/')
  }

  includes(request: HttpRequest): boolean {
    if (this.#rules.length === 0 || calledOrigin(request)) return true
    const url = request.url ?? '/'
    return (
      this.#includesUrl(url) || this.#tests.some((test) => test(url, request as Parameters<typeof test>[1]))
    )
  }

  /** Whether the url looks out of reach. A test may depend on the request, so it gets the benefit of the doubt. */
  excludes(pattern: UrlPattern): boolean {
    if (this.#rules.length === 0 || this.#tests.length > 0 || pattern.rank === '') return false
    if (this.#prefixes.some((prefix) => pattern.source.startsWith(prefix))) return false
    return !pattern.shapes().some((shape) => {
      const open = shape.findIndex((segment) => segment === ANY_SEGMENT || segment === ANY_REST)
      const start = `${(open === -1 ? shape : shape.slice(0, open)).join('/')}/`
      if (this.#prefixes.some((prefix) => start.startsWith(prefix))) return true
      if (open !== -1 && this.#prefixes.some((prefix) => prefix.startsWith(start))) return true
      return this.#regExps.some((regExp) => couldMatch(regExp, start))
    })
  }

  describe(): string {
    return this.#rules.filter((rule) => typeof rule === 'string').join(', ')
  }

  #includesUrl(url: string): boolean {
    for (const prefix of this.#prefixes) if (url.startsWith(prefix)) return true
    const text = canonicalText(url).toLowerCase()
    return (
      this.#prefixes.some((prefix) => text.startsWith(prefix)) || this.#regExps.some((re) => re.test(url))
    )
  }
}

/** Compares a path with the literal text that the RegExp starts with. */
function couldMatch({ source }: RegExp, start: string): boolean {
  if (source.includes('|')) return true
  const literal = (/^\^((?:\\\/|[\w/-])*)(?![?*{])/.exec(source)?.[1] ?? '')
    .replaceAll('\\', '')
    .toLowerCase()
  return start.startsWith(literal) || literal.startsWith(start)
}
