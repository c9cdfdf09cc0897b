import { decodeParameter } from './request-path.ts'
import { ANY_SEGMENT, plainRankOf, type Shape } from './url-shape.ts'

const PLAIN_URL = /^(?:\/(?:[\w.~@-]+|:[a-z_]\w*))+$/i
const SLASH = 47
const COLON = 58

const lowerCase = (code: number): number => (code >= 65 && code <= 90 ? code + 32 : code)

/** What the urls of one form share, such as all like `/api/users/:id`. */
interface Form {
  rank: string
  names: string[]
}

const forms = new Map<string, Form>()

function formOf(url: string): Form {
  const outline = url.replace(/\/[^:][^/]*/g, '/')
  let form = forms.get(outline)
  if (!form) {
    const segments = outline.split('/').slice(1)
    const names = segments.filter(Boolean).map((segment) => segment.slice(1))
    forms.set(outline, (form = { rank: plainRankOf(segments.map(Boolean)), names }))
  }
  return form
}

/**
 * A url whose segments are each ASCII text or one parameter, as most are. It means what path-to-regexp would
 * make of it, but is compared directly: thousands of RegExps are slow to make, and to keep compiled.
 */
export class PlainPattern {
  readonly source: string
  readonly search = ''
  readonly rank: string
  readonly #names: string[]

  private constructor(url: string) {
    const { rank, names } = formOf(url)
    this.source = url
    this.rank = rank
    this.#names = names
  }

  static of(url: string): PlainPattern | undefined {
    return PLAIN_URL.test(url) ? new PlainPattern(url) : undefined
  }

  shapes(): Shape[] {
    const segments = this.source.toLowerCase().split('/')
    return [segments.map((segment) => (segment.startsWith(':') ? ANY_SEGMENT : segment))]
  }

  match(path: string): Record<string, string> | undefined {
    const { source } = this
    const params: Record<string, string> = {}
    let at = 0
    for (let index = 0, found = 0; index < source.length; index++) {
      const code = source.charCodeAt(index)
      if (code !== COLON) {
        if (at === path.length || lowerCase(path.charCodeAt(at++)) !== lowerCase(code)) return undefined
        continue
      }
      const start = at
      while (at < path.length && path.charCodeAt(at) !== SLASH) at++
      if (at === start) return undefined
      const name = this.#names[found++]!
      params[name] = decodeParameter(path.slice(start, at))
      index += name.length
    }
    return at === path.length || path.slice(at) === '/' ? params : undefined
  }
}
