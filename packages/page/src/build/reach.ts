import {
  ANY_REST,
  ANY_SEGMENT,
  isWebSocketMock,
  originIn,
  originSource,
  toList,
  type Mock,
  type Shape,
} from '@mockdock/core/internal'
import type { MockServerPluginOptions } from '@mockdock/core/modules/model/options'
import type { Reach } from '../browser/layout.ts'

/** The first script holds up the page, so it knows only this many paths. More are cut to their first segments. */
const MAX_FIRST_PATHS = 40

function sourceOf(shape: Shape, depth: number): string {
  let source = ''
  for (const [index, segment] of shape.slice(1).entries()) {
    if (segment === ANY_REST || index === depth) return `${source}(?:/.*)?`
    // Text that has several spellings in a URL is left open.
    const isPlain = segment !== ANY_SEGMENT && /^[\w.~@:,=-]*$/.test(segment)
    source += `/${isPlain ? segment.replaceAll('.', '\\.') : '[^/]*'}`
  }
  return source
}

/** The source of a RegExp for every path that one of the mocks could answer, with at most `limit` branches. */
export function pathsReaching(mocks: readonly Mock[], limit: number): string {
  const shapes = mocks.flatMap(({ pattern }) => pattern.shapes())
  if (shapes.length === 0) return '(?!)'
  for (let depth = shapes.reduce((most, { length }) => Math.max(most, length), 0); ; depth--) {
    const sources = new Set(shapes.map((shape) => (shape[0] === '' ? sourceOf(shape, depth) : '.*')))
    if (sources.size <= limit || depth === 0) return `^(?:${[...sources].join('|')})/?$`
  }
}

export function reachOf(mocks: readonly Mock[], { intercept }: MockServerPluginOptions): Reach {
  const sockets = mocks.filter(isWebSocketMock)
  const http = mocks.filter((mock) => !isWebSocketMock(mock))
  const named = [...toList(intercept).map(originIn), ...mocks.map(({ origin }) => origin)]
  return {
    http: pathsReaching(http, MAX_FIRST_PATHS),
    sockets: sockets.length > 0 ? pathsReaching(sockets, MAX_FIRST_PATHS) : undefined,
    origins: `^(?:${[...new Set(named)].flatMap((origin) => (origin ? originSource(origin) : [])).join('|')})$`,
  }
}
