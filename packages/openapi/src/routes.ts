import type { MockRequest } from '@mockdock/core'
import { listOf, type Document, type Node } from './document.ts'
import { isPattern } from './keywords.ts'
import { toRegExp } from './schema/schema.ts'
import type { Parameter } from './operation-model.ts'

type Params = MockRequest['params']

/** One url by which an operation is reached. */
export interface Route {
  /** In path-to-regexp's syntax. */
  url: string
  takes?: (params: Params) => boolean
  /** The document's parameters, from the url's. */
  read: (params: Params) => Params
}

/** A parameter whose value holds slashes. */
interface Span {
  pattern: RegExp
  /** Its segments, where the pattern fixes them. `*` is any one. */
  segments?: string[]
}

const TEMPLATE = /\{([^{}"\\]+)\}(?=(\w)?)|(?<=\/)\*\*?$|[:*?+()[\]{}!\\]/g
const ANYTHING: Span = { pattern: /^/ }

export function defaultPrefix({ root, isSwagger }: Document): string {
  if (isSwagger) return String(root.basePath ?? '')
  const [server] = listOf(root.servers) as (Node | undefined)[]
  const url = String(server?.url ?? '').replace(/\{([^}]*)\}/g, (_, name: string) =>
    String(server?.variables?.[name]?.default ?? name),
  )
  return url.replace(/^(?:[^/]*:)?\/\/[^/]*|^\.(?=\/|$)|^[^/]*[.:][^/]*|[?#].*/g, '')
}

function spanOf(written: unknown): Span | undefined {
  if (typeof written !== 'string' || !isPattern(written)) return undefined
  const bare = written.replace(/^\^|\$$/g, '').replaceAll('\\/', '/')
  const mayHoldSlash = /\/|(?<!\\)\.[*+{]/.test(bare.replace(/\[\^[^\]]*\]|\[[^\]/]*\]/g, 'x'))
  if (!mayHoldSlash) return undefined
  const segments = bare.replace(/\[\^\/\][+*]/g, '\0').split('/')
  const isFixed = segments.every((segment) => segment === '\0' || /^[\w-]+$/.test(segment))
  return {
    pattern: toRegExp(`^(?:${written})$`),
    segments: isFixed ? segments.map((segment) => segment.replace('\0', '*')) : undefined,
  }
}

/** Reads `{name}`, gRPC's `{name=shelves/*}`, and the greedy `{name+}`, `{+name}` and `{*name}`. */
function readTemplate(written: string, parameters: readonly Parameter[]): { name: string; span?: Span } {
  const [spelled = '', glob] = written.split('=')
  const name = spelled.replace(/^[*+]+|[*+]$|:path$/g, '')
  if (glob !== undefined) {
    const source = glob.replace(/\*\*?|[^\w/-]/g, (text) =>
      text === '**' ? '.+' : text === '*' ? '[^/]+' : `[${text}]`,
    )
    return { name, span: spanOf(source) }
  }
  const parameter = parameters.find((each) => each.in === 'path' && [name, spelled].includes(each.name))
  const isGreedy = name !== spelled || parameter?.isGreedy
  return {
    name: parameter?.name ?? name,
    span: spanOf(parameter?.pattern) ?? (isGreedy ? ANYTHING : undefined),
  }
}

function textOf(value: unknown): string {
  return [value].flat().join('/')
}

/** With `spellsOut`, a span's fixed segments go into the url, where they rank it as a literal would. */
function routeOf(path: string, parameters: readonly Parameter[], spellsOut: boolean): Route {
  const patterns = new Map<string, RegExp>()
  const pieces = new Map<string, string[]>()
  const url = path.replace(
    TEMPLATE,
    (text, written: string | undefined, following: string | undefined, at: number) => {
      if (written === undefined)
        return /^\*+$/.test(path.slice(at)) && path[at - 1] === '/' ? '*' : `\\${text}`
      const { name, span } = readTemplate(written, parameters)
      if (span?.segments && spellsOut) {
        pieces.set(name, span.segments)
        return span.segments
          .map((segment, index) => (segment === '*' ? `:"${name}.${index}"` : segment))
          .join('/')
      }
      if (span) patterns.set(name, span.pattern)
      const sign = span && !span.segments ? '*' : ':'
      return /^[a-z_]\w*$/i.test(name) && !following ? `${sign}${name}` : `${sign}"${name}"`
    },
  )
  // One segment is taken whatever it holds, as for any parameter. `validateRequests` is what refuses it.
  const takes = (params: Params): boolean =>
    [...patterns].every(
      ([name, pattern]) => !textOf(params[name]).includes('/') || pattern.test(textOf(params[name])),
    )
  const read = (params: Params): Params => {
    const whole = { ...params }
    for (const name of patterns.keys()) whole[name] = textOf(params[name])
    for (const [name, segments] of pieces)
      whole[name] = textOf(
        segments.map((segment, index) => (segment === '*' ? params[`${name}.${index}`] : segment)),
      )
    return whole
  }
  return { url, read, ...(patterns.size > 0 && { takes }) }
}

/** Generators leave in their framework's own spelling: Express's `:id`, Flask's `<int:id>` and ASP.NET's `{id?}`. */
export function plainPaths(written: string): string[] {
  const path = written
    .replace(/(?<=\/):(\w+\??)(?=\/|$)/g, '{$1}')
    .replace(
      /<(?:(\w+):)?(\w+)>/g,
      (_, kind: string, name: string) => `{${name}${kind === 'path' ? '+' : ''}}`,
    )
  const [, head, optional] = /^([^?#]*)(\/\{[^{}]+)\?\}$/.exec(path) ?? []
  return optional ? [`${head}${optional}}`, head!] : [path.replaceAll('?}', '}').replace(/[?#].*/, '')]
}

/** A value such as `shelves/1` has two routes: backends take it as it is, and generated clients send `shelves%2F1`. */
export function routesOf(prefix: string, path: string, parameters: readonly Parameter[]): Route[] {
  return plainPaths(path).flatMap((plain) => {
    const whole = `/${prefix}/${plain}`.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '')
    const spelled = routeOf(whole, parameters, true)
    const escaped = routeOf(whole, parameters, false)
    return spelled.url === escaped.url ? [spelled] : [spelled, escaped]
  })
}

/** `/*name:verb` ranks as `/*name` does, so it must come first to be reached. */
export function hasTextAfterWildcard(url: string): boolean {
  return /(?<!\\)\*(?:\w+|"[^"]*")[\\.]/.test(url)
}
