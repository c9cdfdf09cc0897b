import { toList } from '../../base/field-rules.ts'
import type { MockHttpItem } from '../../model/mock.ts'
import { TRAITS, type WithTraits } from '../../model/traits.ts'
import type { ExpressHandler } from '../../sources/routes/express/handler.ts'
import { defineRoutes, isRouteMap, type RouteMap } from '../../sources/routes/route-map.ts'
import type { Translate } from './dialect.ts'

const SHARED: WithTraits<Partial<MockHttpItem>> = {
  [TRAITS]: { bringsItsPath: true, rank: { tier: 'last-wins' } },
}

/** Every function is an Express handler, however few parameters it names. Any other value is sent as JSON. */
function valueOf(value: unknown): unknown {
  if (typeof value === 'string') return () => JSON.stringify(value)
  if (typeof value !== 'function') return value
  const handler: ExpressHandler = (request, response, next) => value(request, response, next)
  return handler
}

export const translate: Translate = (main) => {
  if (!isRouteMap(main)) return [...toList(main)]
  const routes = Object.entries(main).map(([key, value]) => [key, valueOf(value)])
  return defineRoutes(Object.fromEntries(routes) as RouteMap<string>, SHARED)
}
