import { parse, pathToRegexp, type TokenData } from 'path-to-regexp'
import { messageOf } from '../../base/show-value.ts'
import { translateUrl, type TranslatedUrl } from './legacy-syntax.ts'
import { PlainPattern } from './plain-pattern.ts'
import { canonicalText, decodeParameter as decode, withoutOrigin } from './request-path.ts'
import { ANY_REST, rankOf, shapesOf, type Shape } from './url-shape.ts'

export type Params = Record<string, string | string[]>

export interface UrlPattern {
  /** The url in one spelling, without its query; equal sources match the same paths. */
  readonly source: string
  /** The query string in the url. */
  readonly search: string
  /** Sorts the most specific first; empty for a RegExp. */
  readonly rank: string
  shapes(): Shape[]
  /** Takes a path from `parseRequestPath`. */
  match(path: string): Params | undefined
}

/** The parameters that follow a word, which may as well be custom methods: `/v:version`, but `/ships:list`. */
function gluedNamesIn(path: string): string[] | undefined {
  return path.match(/(?<=[\p{L}\p{N}_]:)\w+/gu) ?? undefined
}

function explain(error: unknown, path: string): Error {
  const message = messageOf(error)
  const character = path[Number(/at index (\d+)/.exec(message)?.[1])]
  if (message.startsWith('Unexpected') && character) {
    return new Error(
      `"${character}" is reserved.\nEscape it as "\\\\${character}", or name a parameter: "/api/users/:id".`,
    )
  }
  if (message.startsWith('Missing parameter name')) {
    return new Error('":" needs a name after it.\nName the parameter, as in ":id", or escape it as "\\\\:".')
  }
  if (message.startsWith('Unexpected')) return new Error('a "{" is not closed.\nAdd the "}".')
  return new Error(`${message.replace(/; visit .*/, '')}.`)
}

class PathPattern implements UrlPattern {
  readonly source: string
  readonly rank: string
  readonly #url: TranslatedUrl
  readonly #glued: string[] | undefined
  readonly #compiled: ReturnType<typeof pathToRegexp>

  constructor(url: string) {
    const relative = withoutOrigin(url)
    this.#url = translateUrl(/^\{?\//.test(relative) ? relative : `/${relative}`)
    const { path, constraints } = this.#url
    if (path.endsWith('/')) this.#url.path = path.slice(0, -1)
    this.source = (this.#url.path || '/') + (constraints ? ` ${[...constraints.values()].join(' ')}` : '')
    this.#glued = gluedNamesIn(path)
    try {
      const parsed = this.#parse()
      this.rank = rankOf(parsed.tokens)
      this.#compiled = pathToRegexp(parsed)
    } catch (error) {
      throw explain(error, path)
    }
  }

  get search(): string {
    return this.#url.search
  }

  shapes(): Shape[] {
    return shapesOf(this.#parse().tokens)
  }

  match(path: string): Params | undefined {
    const { regexp, keys } = this.#compiled
    const found = regexp.exec(path) ?? regexp.exec(`${path}/`)
    if (!found) return undefined
    const { joined, constraints } = this.#url
    const params: Params = {}
    for (let index = 0; index < keys.length; index++) {
      const { name, type } = keys[index]!
      const text = found[index + 1]
      if (text === undefined) continue
      if (text.startsWith(':') && this.#glued?.includes(name)) {
        if (text.slice(1).toLowerCase() !== name.toLowerCase()) return undefined
        continue
      }
      const value = type === 'param' || joined?.has(name) ? decode(text) : text.split('/').map(decode)
      const constraint = constraints?.get(name)
      if (constraint && ![value].flat().every((part) => constraint.test(part))) return undefined
      params[name] = value
    }
    return params
  }

  // Parsing again is cheaper than keeping the tokens of every mock.
  #parse(): TokenData {
    return parse(this.#url.path, { encodePath: canonicalText })
  }
}

class RegExpPattern implements UrlPattern {
  readonly source: string
  readonly search = ''
  readonly rank = ''
  readonly #regExp: RegExp

  constructor(url: RegExp) {
    this.source = String(url)
    // With these flags a RegExp remembers where it stopped, and misses every other request.
    this.#regExp = new RegExp(url.source, url.flags.replace(/[gy]/g, ''))
  }

  shapes(): Shape[] {
    return [[ANY_REST]]
  }

  match(path: string): Params | undefined {
    const found = this.#regExp.exec(path) ?? this.#regExp.exec(`${path}/`)
    if (!found) return undefined
    const params: Params = {}
    for (const [name, value] of [...found.slice(1).entries(), ...Object.entries(found.groups ?? {})]) {
      if (value !== undefined) params[name] = decode(value)
    }
    return params
  }
}

/** Throws, with the cause and the remedy, on a url that cannot be read. */
export function compileUrl(url: string | RegExp): UrlPattern {
  return typeof url === 'string' ? (PlainPattern.of(url) ?? new PathPattern(url)) : new RegExpPattern(url)
}
